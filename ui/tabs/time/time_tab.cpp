#include "ui/tabs/time/time_tab.h"

#include "ui/tabs/chart_panel.h"
#include "ui/widgets/companion_splitter.h"
#include "ui/widgets/control_row.h"

#include <QCheckBox>
#include <QSpinBox>

#include <array>

namespace stillcut {
namespace {

constexpr std::array views{TimeView::Response,      TimeView::Comparison, TimeView::Convergence,
                           TimeView::Superposition, TimeView::Sequential, TimeView::SimpleDelay};

} // namespace

TimeTab::TimeTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_charts(new CompanionSplitter),
      m_chart(new ChartPanel(document, {.title = tr("Time response")}, {})),
      m_spectrum(new ChartPanel(
          document, {.title = tr("Spectrum"), .detail = ChartCanvas::Detail::Compact, .showsStatement = false}, {}))
{
    m_chart->setObjectName("time");
    m_spectrum->setObjectName("spectrum");
    m_charts->setWidgets(m_chart, m_spectrum);
    buildControls()->head(*this, m_charts);
    connect(&document, &Document::changed, this, &TimeTab::showControls);
    apply();
}

ControlRow* TimeTab::buildControls()
{
    auto* row = new ControlRow;
    m_view = row->addChoice("view", tr("What to show"),
                            {tr("Response"), tr("Analytical and RK4"), tr("Error and step"), tr("Superposition"),
                             tr("Sequential responses"), tr("Simple delay equation")});
    m_signal = row->addChoice("signal", tr("Signal"), {});
    for (const SignalKind& kind : signalKinds()) {
        m_signal->addItem(kind.name);
    }
    m_method = row->addChoice("method", tr("Method"), {tr("RK4"), tr("Analytical")});
    m_start = row->addChoice("start", tr("How the run starts"), {tr("Feed-in"), tr("Knock")});
    m_cutter = row->add<QSpinBox>("cutter", tr("The cutter to follow"));
    m_cutter->setPrefix(tr("Cutter "));
    m_revolutions = row->add<QSpinBox>("revolutions", tr("Revolutions to simulate. 0 chooses them for you."));
    m_revolutions->setRange(0, 1'000'000);
    m_revolutions->setSuffix(tr(" rev"));
    m_revolutions->setSpecialValueText(tr("Auto length"));
    m_revolutions->setKeyboardTracking(false);
    m_mayLeave =
        row->add<QCheckBox>("mayLeave", tr("The force ends where the chip does, so chatter settles at a finite size"));
    m_mayLeave->setText(tr("Tool can leave the cut"));
    m_delay = row->add<QDoubleSpinBox>("delay", tr("Delay"));
    m_delay->setRange(simpleDelays.low, simpleDelays.high);
    m_delay->setSingleStep(0.05);
    m_delay->setValue(TimeSettings().simpleDelay);
    m_delay->setPrefix(QStringLiteral("τ = "));
    m_delay->setSuffix(' ' + unitOf(Quantity::Time, UnitSystem::Metric).symbol);

    for (const QComboBox* box : {m_view, m_signal, m_method, m_start}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TimeTab::apply);
    }
    connect(m_cutter, &QSpinBox::valueChanged, this, &TimeTab::apply);
    connect(m_revolutions, &QSpinBox::valueChanged, this, &TimeTab::apply);
    connect(m_mayLeave, &QCheckBox::toggled, this, &TimeTab::apply);
    connect(m_delay, &QDoubleSpinBox::valueChanged, this, &TimeTab::apply);
    return row;
}

TimeSettings TimeTab::settings() const
{
    TimeSettings chosen{views.at(m_view->currentIndex())};
    chosen.run.revolutions = m_revolutions->value();
    chosen.run.signal = signalKinds().at(m_signal->currentIndex()).signal;
    chosen.run.cutter = m_cutter->value() - 1;
    chosen.simpleDelay = m_delay->value();
    if (chosen.view == TimeView::Response) {
        chosen.method = static_cast<TimeMethod>(m_method->currentIndex());
        chosen.run.start = static_cast<Start>(m_start->currentIndex());
        chosen.run.mayLeaveCut = m_mayLeave->isChecked();
    }
    return chosen;
}

void TimeTab::showControls()
{
    const TimeView view = views.at(m_view->currentIndex());
    const auto cutters = static_cast<int>(m_document.project().cutters.size());
    m_cutter->setRange(1, cutters);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_method, m_start, m_mayLeave}) {
        widget->setVisible(view == TimeView::Response);
    }
    m_charts->setCompanionsWanted(view == TimeView::Response);
    m_signal->setVisible(view < TimeView::Superposition);
    m_cutter->setVisible(view < TimeView::Superposition && cutters > 1);
    m_revolutions->setVisible(view < TimeView::Sequential);
    m_delay->setVisible(view == TimeView::SimpleDelay);
}

void TimeTab::apply()
{
    showControls();
    TimeSettings chosen = settings();
    m_chart->setRecipe(timeRecipe(chosen));
    chosen.view = TimeView::Spectrum;
    m_spectrum->setRecipe(timeRecipe(chosen));
}

} // namespace stillcut
