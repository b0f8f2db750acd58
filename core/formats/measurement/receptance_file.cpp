#include "core/formats/measurement/receptance_file.h"

#include "core/schema/parameters.h"

namespace stillcut {

ImportedResponse importReceptance(const std::shared_ptr<const MeasurementFile>& file, const ImportAnswers& answers)
{
    const Import result = interpretMeasurement({file}, answers);
    if (result.response) {
        QStringList warnings = result.warnings;
        for (const QString& flag : unusedAnswers(result, answers)) {
            warnings +=
                Text::tr("The key \"%1\" does not apply to this measurement, and is not used.").arg(importKey(flag));
        }
        return {*result.response, result.assumptions, warnings};
    }
    if (result.problemFlag.isEmpty()) {
        throw InputError(result.problem);
    }
    throw InputError(result.problem + ' ' + howToAnswer(result, '"' + importKey(result.problemFlag) + '"'));
}

void appendPoint(ReceptanceTable& table, const ReceptancePoint& point)
{
    (void)bandFields().front().parameter.accept(point.frequency);
    if (!table.empty() && point.frequency <= table.back().frequency) {
        throw InputError(Text::tr("The frequencies must rise, but %1 Hz follows %2 Hz.")
                             .arg(plainNumber(point.frequency), plainNumber(table.back().frequency)));
    }
    if (!std::isfinite(std::abs(point.value)) || std::abs(point.value) > 1e12) {
        throw InputError(Text::tr("A response of %1 m/N is impossible.").arg(formatNumber(std::abs(point.value))));
    }
    table.push_back(point);
}

QString describeBand(const MeasuredResponse& response)
{
    if (response.band == response.measuredRange()) {
        return Text::tr("The whole measurement is used, from %1 to %2 Hz.")
            .arg(formatNumber(response.band.low), formatNumber(response.band.high));
    }
    return Text::tr("The measurement is used from %1 to %2 Hz. The rest looks like sensor noise and is left out.")
        .arg(formatNumber(response.band.low), formatNumber(response.band.high));
}

} // namespace stillcut
