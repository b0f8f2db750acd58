#pragma once

// A change of the set-up that carries some cuts of a program, and with which the whole program can still run.

#include "core/toolpath/program_check.h"

namespace stillcut {

/// The easiest edit after which the Rules allow these spans, or nothing. They belong to one tool in one chucking, and
/// `worst` is the set-up of the first.
[[nodiscard]] std::optional<Edit> easiestEditFor(const ProgramCheck& check, const std::vector<CutSpan>& spans,
                                                 const Project& worst, const SpanSetUps& setUps,
                                                 const Monitor& monitor);

} // namespace stillcut
