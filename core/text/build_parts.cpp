#include "core/text/build_parts.h"

#include "core/text/text.h"

namespace stillcut {

QStringList whatThisBuildLacks()
{
    QStringList sentences;
    if constexpr (!builtWithMatio) {
        sentences += Text::tr("This build lacks the library matio, so it cannot read MATLAB's .mat files.");
    }
    if constexpr (!builtWithCharts) {
        sentences += Text::tr("This build lacks Qt Charts, so it gives removal rates as numbers and not as bars.");
    }
    return sentences;
}

} // namespace stillcut
