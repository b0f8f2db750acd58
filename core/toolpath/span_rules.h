#pragma once

#include "core/planning/rules.h"
#include "core/toolpath/cut_spans.h"

namespace stillcut {

/// The Rules for each of some spans of a program, which are made when they are first asked.
class SpanRules {
public:
    using Make = std::function<std::unique_ptr<const Rules>(const CutSpan&)>;

    SpanRules(const std::vector<CutSpan>& spans, double topRpm, Make make) : m_topRpm(topRpm), m_make(std::move(make))
    {
        for (const CutSpan& span : spans) {
            m_entries.push_back({span});
        }
    }

    /// Whether they allow every span at this setting, if it is cut no deeper than `deepest`.
    bool allow(const SpindleSetting& setting, double deepest = infinity)
    {
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
            entry->rules = entry->rules ? std::move(entry->rules) : m_make(entry->span);
            CutRange range = entry->span.rangeAt(setting, m_topRpm);
            range.depth = {std::min(range.depth.low, deepest), std::min(range.depth.high, deepest)};
            if (!entry->rules->allows(range)) {
                // The span that refuses one setting is the likeliest to refuse the next.
                std::rotate(m_entries.begin(), entry, entry + 1);
                return false;
            }
        }
        return true;
    }

private:
    struct Entry {
        CutSpan span;
        std::unique_ptr<const Rules> rules;
    };

    double m_topRpm;
    Make m_make;
    std::vector<Entry> m_entries;
};

} // namespace stillcut
