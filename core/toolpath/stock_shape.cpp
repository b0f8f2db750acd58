#include "core/toolpath/stock_shape.h"

#include "core/modal/wall/wall.h"
#include "core/toolpath/blank_guess.h"

namespace stillcut {
namespace {

constexpr std::size_t cellsOfStock = 20;
constexpr int samplesOfCell = 8;

/// The project's shaft is the blank if it is long enough, and about as thick as the program expects.
bool takeShaft(Chucking& chucking, const Shaft& shaft)
{
    const Blank guess = chucking.blank;
    Blank blank{0, shaft.length(), infinity, guess.front};
    for (const ShaftStep& step : shaft.steps) {
        blank.diameter = std::max(blank.diameter, step.diameter);
        blank.bore = std::min(blank.bore, step.bore);
    }
    if (blank.length < guess.length - 5.01e-3 ||
        std::abs(blank.diameter - guess.diameter) > 0.1 * guess.diameter + 2e-3 ||
        (guess.bore > 0 && blank.bore == 0)) {
        chucking.blank.length = std::max(guess.length, blank.length);
        return false;
    }
    double start = blank.back();
    for (const ShaftStep& step : shaft.steps) {
        const Interval z{start, start + step.length};
        chucking.shaping.push_back(rectangle(z, {step.diameter / 2, blank.diameter}));
        chucking.shaping.push_back(rectangle(z, {-1e-3, step.bore / 2}));
        start = z.high;
    }
    chucking.blank = blank;
    return true;
}

Chucking blankFor(const Project& project, const Toolpath& path, std::span<const Stroke> strokes)
{
    if (project.stock) {
        return {*project.stock, BlankSource::Stock};
    }
    if (path.blank) {
        return {*path.blank, BlankSource::Program};
    }
    Chucking chucking{guessedBlank(path.moves, strokes, project)};
    if (project.workpiece.shaft && takeShaft(chucking, *project.workpiece.shaft)) {
        chucking.source = BlankSource::Workpiece;
    }
    return chucking;
}

} // namespace

bool isThin(const std::vector<ShaftStep>& cells)
{
    // A single cell among others may be no more than the chamfer at the mouth of a hole.
    const auto thin = std::ranges::count_if(cells, [](const ShaftStep& cell) { return cell.bore > 0.8 * cell.diameter * (1 + 1e-9); });
    return thin > (cells.size() > 1 ? 1 : 0) || hasDisc({cells}, 3);
}

Chucking chuckingFor(const Project& project, const Toolpath& path, std::span<const Stroke> strokes, bool becomesThin)
{
    Chucking chucking = blankFor(project, path, strokes);
    const ShaftStep whole{chucking.blank.length, chucking.blank.diameter, chucking.blank.bore};
    chucking.shaft = project.workpiece.shaft;
    if (!chucking.shaft && (becomesThin || isThin({whole}) || whole.length > stoutOverhang * whole.diameter * (1 + 1e-9))) {
        chucking.shaft = usualShaft(project.cutting, whole);
    }
    return chucking;
}

std::vector<ShaftStep> cellsOf(const Stock& stock, const Blank& blank)
{
    const double length = blank.length / cellsOfStock;
    std::vector<ShaftStep> cells;
    for (std::size_t cell = 0; cell < cellsOfStock; ++cell) {
        double compliance = 0;
        double bore = 0;
        ShaftStep weakest;
        double greatest = 0;
        int count = 0;
        for (; count < samplesOfCell; ++count) {
            const double place = static_cast<double>(cell) + (count + 0.5) / samplesOfCell;
            const std::vector<Interval> radii = stock.radiiAt(blank.back() + place * length);
            if (radii.empty()) {
                break;
            }
            const Interval diameters = radii.front().scaled(2);
            const double own = 1 / std::max(std::pow(diameters.high, 4) - std::pow(diameters.low, 4), 1e-12);
            weakest = own > greatest ? ShaftStep{0, diameters.high, diameters.low} : weakest;
            greatest = std::max(greatest, own);
            compliance += own;
            bore += diameters.low;
        }
        if (count > 0) {
            bore /= count;
            const ShaftStep section = isHollow(weakest) ? weakest : ShaftStep{0, std::pow(count / compliance + std::pow(bore, 4), 0.25), bore};
            cells.push_back({length * count / samplesOfCell, section.diameter, std::min(section.bore, 0.999 * section.diameter)});
        }
        if (count < samplesOfCell) {
            break;
        }
    }
    return cells;
}

Shaft shaftDuring(const MachinedCut& cut, double z, const Blank& blank, Shaft shaft)
{
    const double travel = cut.kind <= CutKind::Boring ? cut.pieces.back().to.z - cut.pieces.front().from.z : 0;
    shaft.steps.clear();
    double start = blank.back();
    for (std::size_t i = 0; i < cut.before.size(); ++i) {
        const bool isPassed = (z - start - cut.before[i].length / 2) * travel > 0 && i < cut.after.size();
        const ShaftStep cell = isPassed ? cut.after[i] : cut.before[i];
        start += cell.length;
        ShaftStep* last = shaft.steps.empty() ? nullptr : &shaft.steps.back();
        if (last != nullptr && std::abs(last->diameter - cell.diameter) + std::abs(last->bore - cell.bore) < 1e-6) {
            last->length += cell.length;
        } else {
            shaft.steps.push_back(cell);
        }
    }
    if (shaft.steps.empty()) {
        shaft.steps.push_back({blank.length / cellsOfStock, blank.diameter, blank.bore});
    }
    const double length = shaft.length();
    shaft.position = std::clamp(z - blank.back(), length / 100, length);
    if (shaft.steadyRest > length) {
        shaft.steadyRest.reset();
    }
    return shaft;
}

} // namespace stillcut
