#include "ui/tabs/time/time_tab.h"

#include "ui/editors/choice_field.h"
#include "ui/editors/number_field.h"
#include "ui/tabs/chart_panel.h"
#include "ui/widgets/companion_splitter.h"
#include "ui/widgets/control_row.h"

#include <QLineEdit>
#include <QSpinBox>

#include <array>

namespace stillcut {

constexpr std::array views{TimeView::Response,      TimeView::Comparison, TimeView::Convergence,
                           TimeView::Superposition, TimeView::Sequential, TimeView::SimpleDelay};

TimeTab::TimeTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_charts(new CompanionSplitter),
      m_chart(new ChartPanel(document, {.title = tr("Time response"), .name = "time"}, {})),
      m_spectrum(new ChartPanel(
          document, {.title = tr("Spectrum"), .detail = ChartCanvas::Detail::Compact, .showsStatement = false}, {}))
{
    m_spectrum->setObjectName("spectrum");
    m_charts->setWidgets(m_chart, m_spectrum);
    buildControls()->head(*this, m_charts);
    connect(&document, &Document::changed, this, &TimeTab::followDocument);
    apply();
}

ControlRow* TimeTab::buildControls()
{
    auto* row = new ControlRow;
    m_view = row->addChoice("view", tr("What to show"),
                            {tr("Response"), tr("Analytical and RK4"), tr("Error and step"), tr("Superposition"),
                             tr("Sequential responses"), tr("Simple delay equation")});
    m_signal = row->addChoice("signal", tr("Signal"), mapped<QStringList>(signalKinds(), &SignalKind::name));
    m_method = row->addChoice("method", tr("Method"), {tr("RK4"), tr("Analytical")});
    m_start = row->addField(choiceField<Start>(
        m_document, "start", tr("Start"), [](auto& project) -> auto& { return project.study.start; }));
    m_start->setToolTip(tr("How the run starts"));
    m_cutter = row->add<QSpinBox>("cutter", tr("The cutter to follow"));
    m_cutter->setPrefix(tr("Cutter "));
    m_revolutions =
        row->addField(NumberField::of(m_document, fieldOf<Study>("revolutions"), std::mem_fn(&Project::study)));
    m_revolutions->findChild<QLineEdit*>()->setPlaceholderText(tr("Auto"));
    m_mayLeave = row->addField(switchField(
        m_document, tr("Tool can leave the cut"), [](const Project& project) { return project.study.mayLeaveCut; },
        [](Project& project, bool may) { project.study.mayLeaveCut = may; }));
    m_mayLeave->setObjectName("mayLeave");
    m_mayLeave->setToolTip(tr("The force ends where the chip does, so chatter settles at a finite size"));
    m_delay = row->add<QDoubleSpinBox>("delay", tr("Delay"));
    m_delay->setRange(simpleDelays.low, simpleDelays.high);
    m_delay->setSingleStep(0.05);
    m_delay->setValue(TimeSettings().simpleDelay);
    m_delay->setPrefix(QStringLiteral("τ = "));
    m_delay->setSuffix(' ' + unitOf(Quantity::Time, UnitSystem::Metric).symbol);

    for (const QComboBox* box : {m_view, m_signal, m_method}) {
        connect(box, &QComboBox::currentIndexChanged, this, &TimeTab::apply);
    }
    connect(m_cutter, &QSpinBox::valueChanged, this, &TimeTab::apply);
    connect(m_delay, &QDoubleSpinBox::valueChanged, this, &TimeTab::apply);
    return row;
}

TimeSettings TimeTab::settings() const
{
    TimeSettings chosen{views.at(m_view->currentIndex())};
    chosen.run.signal = signalKinds().at(m_signal->currentIndex()).signal;
    chosen.run.cutter = m_cutter->value() - 1;
    chosen.simpleDelay = m_delay->value();
    if (chosen.view == TimeView::Response) {
        chosen.method = static_cast<TimeMethod>(m_method->currentIndex());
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

void TimeTab::followDocument()
{
    showControls();
    const RunOptions before = settings().following(m_applied).run;
    const RunOptions now = settings().following(m_document.project().study).run;
    if (now.revolutions != before.revolutions || now.start != before.start || now.mayLeaveCut != before.mayLeaveCut) {
        apply();
    }
}

void TimeTab::apply()
{
    m_applied = m_document.project().study;
    showControls();
    TimeSettings chosen = settings();
    m_chart->setRecipe(studiedTimeRecipe(chosen));
    chosen.view = TimeView::Spectrum;
    m_spectrum->setRecipe(studiedTimeRecipe(chosen));
}

} // namespace stillcut
