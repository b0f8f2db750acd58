#include "ui/tabs/passes/pass_tab.h"

#include "ui/tabs/chart_panel.h"
#include "ui/tabs/passes/charts/pass_chart.h"
#include "ui/widgets/control_row.h"

#include <QDoubleSpinBox>

namespace stillcut {

PassTab::PassTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_chart(new ChartPanel(document, {.title = tr("Whole pass")}, {}))
{
    m_chart->setObjectName("pass");
    auto* row = new ControlRow;
    const auto addField = [row](const char* name, const QString& description, const QString& prefix) {
        auto* field = row->add<QDoubleSpinBox>(name, description);
        field->setPrefix(prefix);
        field->setDecimals(0);
        field->setKeyboardTracking(false);
        return field;
    };
    m_stock = addField("passStock", tr("How much to remove in all, in the direction of the depth"), tr("Stock "));
    m_stock->setSpecialValueText(tr("No stock"));
    m_margin = addField("passMargin", tr("How far to stay from every limit"), tr("Margin "));
    m_margin->setSuffix(tr(" %"));
    m_margin->setRange(100 * allowedPassMargins.low, 100 * allowedPassMargins.high);
    m_margin->setValue(100 * m_settings.margin);
    m_end = addField("passEnd", tr("The diameter at which the pass ends"), tr("To diameter "));
    m_cap = addField("passCap", tr("The highest spindle speed. The machine's own holds as well."), tr("Cap "));
    m_cap->setSuffix(' ' + unitOf(Quantity::SpindleSpeed, document.units()).symbol);
    m_cap->setSpecialValueText(tr("Automatic cap"));
    m_cap->setRange(0, supportedRpm.high);
    m_cap->setSingleStep(100);
    row->head(*this, m_chart);

    const auto length = [this](double shown) { return shown * unitOf(Quantity::Length, m_document.units()).size; };
    connect(m_stock, &QDoubleSpinBox::valueChanged, this, [this, length](double shown) {
        m_settings.stock = shown > 0 ? std::optional(allowedStock.clamp(length(shown))) : std::nullopt;
        apply();
    });
    connect(m_margin, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        m_settings.margin = percent / 100;
        apply();
    });
    connect(m_end, &QDoubleSpinBox::valueChanged, this, [this, length](double shown) {
        m_settings.endDiameter = length(shown);
        apply();
    });
    connect(m_cap, &QDoubleSpinBox::valueChanged, this, [this](double rpm) {
        m_settings.maxRpm = rpm > 0 ? std::optional(supportedRpm.clamp(rpm)) : std::nullopt;
        apply();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_settings = {.margin = m_settings.margin};
        apply();
    });
    connect(&document, &Document::changed, this, &PassTab::showSettings);
    showSettings();
    apply();
}

void PassTab::showSettings()
{
    const Unit unit = unitOf(Quantity::Length, m_document.units());
    const bool metric = m_document.units() == UnitSystem::Metric;
    const auto showLength = [&](QDoubleSpinBox* field, double value, double most) {
        const QSignalBlocker quiet(field);
        field->setSuffix(' ' + unit.symbol);
        field->setDecimals(metric ? 2 : 4);
        field->setSingleStep(metric ? 0.5 : 0.02);
        field->setRange(0, most / unit.size);
        field->setValue(value / unit.size);
    };
    showLength(m_stock, m_settings.stock.value_or(0), allowedStock.high);
    const Project& project = m_document.project();
    const bool radial =
        project.operation.kind == OperationKind::Facing || project.operation.kind == OperationKind::Grooving;
    m_end->setVisible(radial);
    if (radial) {
        showLength(m_end, PassPath(project, m_settings).end(), allowedEndDiameters.high);
    }
    const QSignalBlocker quiet(m_cap);
    m_cap->setValue(m_settings.maxRpm.value_or(0));
}

void PassTab::apply()
{
    m_chart->setRecipe(passRecipe(m_settings));
}

} // namespace stillcut
