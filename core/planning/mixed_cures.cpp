#include "core/planning/mixed_cures.h"

namespace stillcut {

std::optional<Trial> mixOfCures(const Project& project, const std::vector<std::vector<Edit>>& groups,
                                const TryEdits& tried, bool mayCutLess)
{
    // Each cure has steps of rising strength, of which the first is to leave it out. A wrap costs too little for that.
    const auto stepsOf = [&](EditKind kind) {
        std::vector<std::vector<Edit>> steps(1);
        const auto group =
            std::ranges::find(groups, kind, [](const std::vector<Edit>& one) { return one.front().kind; });
        for (const Edit& edit : group == groups.end() ? std::vector<Edit>() : *group) {
            steps.push_back({edit});
        }
        return steps;
    };
    const std::vector<Edit> wrap = stepsOf(EditKind::DampingWrap).back();
    const auto noses = stepsOf(EditKind::NoseRadius);
    const auto lengths = stepsOf(EditKind::StickOut);
    constexpr std::array speeds{1.0, 0.7, 0.5, 0.35, 0.25};
    std::vector<std::array<std::size_t, 3>> mixes;
    for (std::size_t i = 0; i < noses.size() * lengths.size() * speeds.size(); ++i) {
        mixes.push_back({i % noses.size(), i / noses.size() % lengths.size(), i / noses.size() / lengths.size()});
    }
    std::ranges::stable_sort(mixes, {}, [](const auto& mix) { return mix[0] + mix[1] + mix[2]; });

    std::map<std::pair<std::size_t, std::size_t>, Trial> setUps;
    const auto trialOf = [&](const std::array<std::size_t, 3>& mix) {
        const auto [nose, length, speed] = mix;
        std::vector<Edit> edits = wrap;
        edits.insert(edits.end(), noses[nose].begin(), noses[nose].end());
        edits.insert(edits.end(), lengths[length].begin(), lengths[length].end());
        if (!setUps.contains({nose, length})) {
            setUps.emplace(std::pair(nose, length), tried(edits));
        }
        const Trial& setUp = setUps.at({nose, length});
        Project slower = setUp.project;
        slower.operation.rpm =
            speed == 0 ? project.operation.rpm : std::round(speeds.at(speed) * project.operation.rpm);
        slower.operation.rpm = nearestAllowedSpeed(slower, setUp.rules->speeds()).value_or(project.operation.rpm);
        Trial trial(slower, setUp.rules, edits, mayCutLess);
        if (slower.operation.rpm != project.operation.rpm) {
            trial.fix.edits.push_back({EditKind::Speed, slower.operation.rpm});
        }
        return trial;
    };
    // If the strongest mix is not enough, no other is tried. The first is the wrap alone, which has been judged.
    if (!trialOf(mixes.back()).judge()) {
        return std::nullopt;
    }
    for (std::size_t i = 1; i < mixes.size(); ++i) {
        if (Trial trial = trialOf(mixes[i]); trial.fix.edits.size() > 1 && trial.judge()) {
            return trial;
        }
    }
    return std::nullopt;
}

} // namespace stillcut
