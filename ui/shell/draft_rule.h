#pragma once

#include "core/model/project.h"
#include "ui/shell/start_page.h"

namespace stillcut {

/// Completes each edit of a job form. A choice fills in usual values, but it never takes away one that the user has
/// given, in whatever order the entries are made.
class DraftRule {
public:
    explicit DraftRule(Way way) : m_way(way) {}

    void operator()(Project& edited, const Project& before);

private:
    void keepCut(Project& edited, const Project& before, bool changesWork);
    void keepWorkpiece(Project& edited, const Project& before);
    void keepEdge(Project& edited, const Project& before);

    Way m_way;
    bool m_hasOwnHolder = false;
    std::optional<double> m_rpm;
    std::optional<double> m_feed;
    std::optional<double> m_depth;
    std::optional<Workpiece> m_outside; ///< The workpiece as it was before the operation became boring.
    std::optional<double> m_edge;       ///< The greatest depth that a code or a library entry has given the insert.
};

} // namespace stillcut
