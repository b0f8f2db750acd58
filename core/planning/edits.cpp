#include "core/planning/edits.h"

#include "core/assessment/dimensions.h"
#include "core/modal/wall/wall.h"
#include "core/model/clamps.h"

#include <array>

namespace stillcut {
namespace {

using Edits = std::vector<Edit>;

const Holder* firstHolder(const Project& project)
{
    const auto found =
        std::ranges::find_if(project.cutters, [](const Cutter& cutter) { return cutter.holder.has_value(); });
    return found == project.cutters.end() ? nullptr : &*found->holder;
}

double wholeMillimetres(double length)
{
    return std::round(length * 1e3) / 1e3;
}

void changeHolder(Holder& holder, const Edit& edit, double firstOverhang)
{
    if (edit.kind == EditKind::Overhang) {
        holder.overhang = edit.value * (holder.overhang / firstOverhang);
    } else if (edit.kind == EditKind::HolderSize && edit.value > holder.size) {
        if (holder.tipOffset) {
            *holder.tipOffset += (edit.value - holder.size) / 2;
        }
        holder.size = edit.value;
    } else if (edit.kind == EditKind::CarbideBar && holder.kind == HolderKind::BoringBar) {
        holder.solid = Solid::Carbide;
    } else if (edit.kind == EditKind::DampedBar && holder.kind == HolderKind::BoringBar) {
        holder.absorber.emplace();
    } else if (edit.kind == EditKind::SplitSleeve && clampKindOf(holder) == ClampKind::SetScrews) {
        holder.clamp = clampOf(ClampKind::SplitSleeve);
    }
}

/// The shaft must be longer than that, and the cut and a steady rest must lie further out.
void pushIntoChuck(Shaft& shaft, double length)
{
    for (std::optional<double>* place : {&shaft.position, &shaft.steadyRest}) {
        *place = *place ? std::optional(**place - length) : std::nullopt;
    }
    for (; shaft.steps.size() > 1 && shaft.steps.front().length < length + 1e-6;
         shaft.steps.erase(shaft.steps.begin())) {
        length -= shaft.steps.front().length;
    }
    shaft.steps.front().length -= length;
}

Edits shorterOverhangs(const Project& project, const Holder& holder)
{
    const bool isBar = holder.kind == HolderKind::BoringBar;
    // A blade must reach the centre of the workpiece, unless the groove ends sooner.
    const double reach = holder.kind == HolderKind::Blade
                             ? (project.workpiece.diameter - project.planning.endDiameter.value_or(0)) / 2
                             : (isBar ? boringReach(project).value_or(0) : 0);
    const double shortest =
        std::max({reach + roomAtFace, (isBar ? 2.5 : (holder.kind == HolderKind::Shank ? 1.25 : 0)) * holder.size});
    Edits edits;
    for (const double share : {0.85, 0.7, 0.6, 0.5, 0.4, 0.3}) {
        const double overhang =
            std::max(wholeMillimetres(share * holder.overhang), std::ceil(shortest * 1e3 - 1e-9) / 1e3);
        if (overhang < 0.97 * (edits.empty() ? holder.overhang : edits.back().value)) {
            edits.push_back({EditKind::Overhang, overhang});
        }
    }
    return edits;
}

Edits largerHolders(const Project& project, const Holder& holder)
{
    const std::vector<double> millimetres =
        holder.kind == HolderKind::Blade ? std::vector<double>{19, 26, 32, 45, 52}
                                         : std::vector<double>{4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 60, 80, 100};
    Edits edits;
    for (const double size : millimetres) {
        const Edit edit{EditKind::HolderSize, size / 1e3};
        Holder larger = holder;
        changeHolder(larger, edit, holder.overhang);
        // The chips need room beside a bar, so the bore must be a quarter wider than it.
        const bool fits = !project.operation.traits().isInside || std::max(narrowestBore(larger), 1.25 * larger.size) <=
                                                                      project.workpiece.diameter * (1 + 1e-9);
        if (edit.value > 1.05 * holder.size && fits && edits.size() < 2) {
            edits.push_back(edit);
        }
    }
    return edits;
}

void addHolderEdits(std::vector<Edits>& groups, const Project& project, const Holder& holder)
{
    groups.push_back(shorterOverhangs(project, holder));
    groups.push_back(largerHolders(project, holder));
    if (clampKindOf(holder) == ClampKind::SetScrews) {
        groups.push_back({{EditKind::SplitSleeve}});
    }
    if (holder.kind == HolderKind::BoringBar && holder.solid != Solid::Carbide) {
        groups.push_back({{EditKind::CarbideBar}});
    }
    // No maker fits an absorber into a thinner bar.
    if (holder.kind == HolderKind::BoringBar && !holder.absorber && holder.size >= 10e-3) {
        groups.push_back({{EditKind::DampedBar}});
    }
}

void addEdgeEdits(std::vector<Edits>& groups, const Project& project)
{
    Edits noses;
    for (const double radius : {2.4e-3, 1.6e-3, 1.2e-3, 0.8e-3, 0.4e-3, 0.2e-3}) {
        // A feed of more than three quarters of the radius would leave a thread.
        if (radius < 0.9 * project.tool->noseRadius && 0.75 * radius >= project.operation.feed * (1 - 1e-9) &&
            noses.size() < 2) {
            noses.push_back({EditKind::NoseRadius, radius});
        }
    }
    groups.push_back(noses);
    Edits angles;
    for (const double degrees : {75.0, 90.0}) {
        if (std::abs(90 - degrees) + 1 < std::abs(90 - project.tool->enteringAngle * 180 / pi)) {
            angles.push_back({EditKind::EnteringAngle, degrees * pi / 180});
        }
    }
    groups.push_back(angles);
}

void addFeedEdits(std::vector<Edits>& groups, const Project& project)
{
    const double feed = project.operation.feed;
    const bool hasNose = project.hasCurvedEdge() && project.tool->noseRadius > 0;
    const Interval sound{0.05e-3, hasNose ? project.tool->noseRadius / 2 : 0.25e-3};
    for (const std::array<double, 2> factors : {std::array{1.5, 2.0}, std::array{0.7, 0.5}}) {
        Edits& feeds = groups.emplace_back();
        for (const double factor : factors) {
            const double wanted = factor > 1 ? std::min(factor * feed, sound.high) : std::max(factor * feed, sound.low);
            const double trial = std::round(wanted * 1e5) / 1e5;
            if (const double last = feeds.empty() ? feed : feeds.back().value;
                factor > 1 ? trial > 1.1 * last : trial < 0.9 * last) {
                feeds.push_back({EditKind::Feed, trial});
            }
        }
    }
}

/// A part in the chuck alone may go further in by up to half its length, but only with its first step.
Edits shorterStickOuts(const Project& project, const Shaft& shaft)
{
    const double spare = std::min({shaft.steps.front().length - (shaft.steps.size() > 1 ? roomAtFace : 0),
                                   shaft.position.value_or(shaft.length()) - roomAtJaws,
                                   shaft.steadyRest.value_or(infinity) - roomAtRest,
                                   shaft.length() - project.planning.boreLength.value_or(0)});
    Edits edits;
    for (const double share :
         shaft.support == Support::Chuck ? std::vector{0.15, 0.3, 0.4, 0.5} : std::vector<double>()) {
        const double length = std::min(wholeMillimetres(share * shaft.length()), std::floor(1e3 * spare + 1e-6) / 1e3);
        if (length > (edits.empty() ? 0 : edits.back().value) + 0.03 * shaft.length()) {
            edits.push_back({EditKind::StickOut, length});
        }
    }
    return edits;
}

void addSupports(std::vector<Edits>& groups, const Project& project, const Shaft& shaft)
{
    const OperationTraits operation = project.operation.traits();
    const double diameter = project.workpiece.diameter;
    // A part that is held beyond the cut pinches the blade as it comes off.
    const bool partsOff = isPartingOff(project);
    if (shaft.support == Support::Chuck && !partsOff && !operation.needsFreeEnd) {
        groups.push_back({{EditKind::Tailstock}});
    }
    // A rest needs room between the jaws of the chuck and the tool.
    if (shaft.length() < 3 * diameter) {
        return;
    }
    Edits places;
    for (const double share : evenlySpaced({0.15, 0.95}, 17)) {
        const double place = wholeMillimetres(share * shaft.length());
        const double toCut =
            shaft.position.value_or(operation.leavesFace() || partsOff ? shaft.length() : infinity) - place;
        if (place <= shaft.length() && (partsOff ? toCut : std::abs(toCut)) > std::max(diameter, roomAtRest)) {
            places.push_back({EditKind::SteadyRest, place});
        }
    }
    groups.push_back(places);
    if (!shaft.followRest && operation.runsAlongOutside()) {
        groups.push_back({{EditKind::FollowRest, std::clamp(wholeMillimetres(diameter / 2), 5e-3, 50e-3)}});
    }
}

} // namespace

bool isPartingOff(const Project& project)
{
    const Holder* holder = firstHolder(project);
    const std::optional<double> end = project.planning.endDiameter;
    const std::optional<Shaft>& shaft = project.workpiece.shaft;
    const double bore = shaft && shaft->steps.size() == 1 ? shaft->steps.front().bore : 0;
    return project.operation.traits().plunges &&
           (end ? *end <= bore : holder != nullptr && holder->kind == HolderKind::Blade);
}

Project edited(Project project, const Edit& edit)
{
    if (const Holder* first = firstHolder(project)) {
        const double overhang = first->overhang;
        for (Cutter& cutter : project.cutters) {
            if (cutter.holder) {
                changeHolder(*cutter.holder, edit, overhang);
            }
        }
    }
    if (std::optional<ToolGeometry>& tool = project.tool) {
        tool->noseRadius = edit.kind == EditKind::NoseRadius ? edit.value : tool->noseRadius;
        tool->enteringAngle = edit.kind == EditKind::EnteringAngle ? edit.value : tool->enteringAngle;
    }
    if (std::optional<Shaft>& shaft = project.workpiece.shaft) {
        shaft->steadyRest = edit.kind == EditKind::SteadyRest ? edit.value : shaft->steadyRest;
        shaft->followRest = edit.kind == EditKind::FollowRest ? edit.value : shaft->followRest;
        shaft->wallDampingRatio = edit.kind == EditKind::DampingWrap ? edit.value : shaft->wallDampingRatio;
        if (edit.kind == EditKind::StickOut) {
            pushIntoChuck(*shaft, edit.value);
        }
        if (edit.kind == EditKind::Tailstock) {
            shaft->support = Support::Tailstock;
            shaft->tailstockStiffness = shaft->tailstockStiffness.value_or(Shaft::usualTailstock);
        }
    }
    Operation& cut = project.operation;
    cut.rpm = edit.kind == EditKind::Speed ? edit.value : cut.rpm;
    cut.depth = edit.kind == EditKind::Depth ? edit.value : cut.depth;
    cut.feed = edit.kind == EditKind::Feed ? edit.value : cut.feed;
    if (edit.kind == EditKind::SpeedVariation) {
        project.variation = {WaveShape::Sine, edit.value, edit.period};
    }
    return project;
}

std::vector<std::vector<Edit>> possibleEdits(const Project& project)
{
    std::vector<Edits> groups;
    addFeedEdits(groups, project);
    if (const Holder* holder = firstHolder(project)) {
        addHolderEdits(groups, project, *holder);
    }
    if (project.hasCurvedEdge()) {
        addEdgeEdits(groups, project);
    }
    if (project.workpiece.shaft) {
        const Shaft& shaft = *project.workpiece.shaft;
        addSupports(groups, project, shaft);
        groups.push_back(shorterStickOuts(project, shaft));
        if (hasWall(shaft) && !shaft.isWrapped()) {
            groups.push_back({{EditKind::DampingWrap, Shaft::wrappedWall}});
        }
    }
    std::erase_if(groups, [](const Edits& group) { return group.empty(); });
    return groups;
}

std::optional<Edit> possibleVariation(const Project& project, Interval allowed)
{
    const Machine& machine = project.machine;
    const double rpm = project.operation.rpm;
    const double amplitude = std::floor(std::min({0.2 * rpm, allowed.high - rpm, rpm - allowed.low}));
    // A period must span several revolutions to do any good, and the drive must keep up with it.
    const double period = std::max(
        {1.0, 6 * project.operation.speed().period(), twoPi * amplitude / machine.acceleration.value_or(infinity)});
    if (project.variation || !machine.speeds.empty() || amplitude < 0.05 * rpm || period > 5) {
        return std::nullopt;
    }
    return Edit{EditKind::SpeedVariation, amplitude, std::ceil(10 * period) / 10};
}

} // namespace stillcut
