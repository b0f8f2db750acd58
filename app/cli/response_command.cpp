#include "app/cli/command.h"
#include "app/cli/invocation.h"
#include "ui/tabs/response/charts/response_chart.h"

namespace stillcut {
namespace {

ExitCode runResponse(const Invocation& call)
{
    const auto parts = static_cast<ResponseParts>(call.choice("parts", {"real", "magnitude"}));
    call.show([parts](const ChartRequest& request, const Monitor& monitor) {
        return responseChart(request, parts, monitor);
    });
    return ExitCode::Done;
}

} // namespace

Command responseCommand()
{
    return {"response",
            Text::tr("The frequency response that the cut feels."),
            {{"parts", Text::tr("real (with imaginary, the default) or magnitude (with phase)."), "PARTS"}},
            runResponse};
}

} // namespace stillcut
