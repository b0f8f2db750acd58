#pragma once

// A cut as a few stretches, each of which one set-up describes.

#include "core/assessment/assessor.h"
#include "core/planning/set_up_changes.h"
#include "core/toolpath/machining.h"

namespace stillcut {

/// The top speed of a spindle of which the project does not tell.
inline constexpr double assumedTopRpm = 6000;

[[nodiscard]] double topRpmOf(const Project& project);

struct CutSpan {
    std::size_t cut = 0;
    OperationKind kind = OperationKind::Turning;
    Interval x; ///< The radii that the tip passes.
    double z = 0;
    Interval depth;
    double diameter = 0;  ///< The greatest diameter at which the edge cuts.
    bool isInner = false; ///< It lies nearer to the axis than where its face or groove began.

    [[nodiscard]] CutRange rangeAt(const SpindleSetting& spindle, double topRpm) const;
};

/// The spans of a cut, in order. They are short where the speed sweeps or the workpiece bends.
[[nodiscard]] std::vector<CutSpan> spansOf(const Machining& machining, std::size_t cut, const Project& project);

/// Makes the projects and the judges for the spans of a program. It is safe to share between threads.
class SpanSetUps {
public:
    /// The project and the machining must outlive this object.
    SpanSetUps(const Project& project, const Machining& machining, const Monitor& monitor);

    /// The project with the tool, the operation, the feed and the workpiece of a span.
    [[nodiscard]] Project projectOf(const CutSpan& span) const;
    [[nodiscard]] std::unique_ptr<const Assessor> assessorOf(const CutSpan& span,
                                                             const std::optional<SetUpChange>& change = {}) const;
    [[nodiscard]] const Move& moveOf(const CutSpan& span) const;

private:
    const Project& m_project;
    const Machining& m_machining;
    Monitor m_monitor;
    PassLessons m_lessons;
    std::vector<TestCut> m_recordedTests; ///< The project's test cuts, each with the record of its set-up.
};

} // namespace stillcut
