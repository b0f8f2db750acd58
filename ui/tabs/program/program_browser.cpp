#include "ui/tabs/program/program_browser.h"

#include "core/numerics/mapped.h"
#include "core/report/findings.h"
#include "ui/render/fonts.h"
#include "ui/tabs/chart_panel.h"
#include "ui/tabs/program/listing_model.h"

#include <QEvent>
#include <QListWidget>
#include <QScopedValueRollback>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>
#include <QTimer>

namespace stillcut {
namespace {

/// The list shows so many findings. The report and the table hold more.
constexpr std::size_t mostListedFindings = 500;

QListWidget* paragraphList(const char* name, const QString& description)
{
    auto* list = new QListWidget;
    list->setObjectName(name);
    list->setAccessibleName(description);
    list->setWordWrap(true);
    list->setSpacing(2);
    list->setAlternatingRowColors(true);
    list->setTextElideMode(Qt::ElideNone);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setResizeMode(QListView::Adjust);
    return list;
}

/// The move that stands for a line: its worst cut, or else its first move.
std::optional<std::size_t> moveOfLine(const CheckedProgram& checked, int line)
{
    const Machining& machining = checked.check.machining;
    std::optional<std::size_t> worst;
    const std::vector<JudgedCut>& cuts = checked.check.cuts;
    for (std::size_t i = 0; i < machining.cuts.size(); ++i) {
        worst = checked.moveOf(i).line == line && (!worst || cuts[i].rank() > cuts[*worst].rank()) ? i : worst;
    }
    if (worst) {
        return machining.cuts[*worst].move;
    }
    const std::vector<Move>& moves = machining.path.moves;
    const auto first = std::ranges::find_if(moves, [=](const Move& move) { return move.line == line; });
    return first == moves.end() ? std::nullopt : std::optional<std::size_t>(first - moves.begin());
}

} // namespace

ProgramBrowser::ProgramBrowser(Document& document)
    : m_lines(new ListingModel(this)), m_listing(new QListView),
      m_findingList(paragraphList("programFindings", tr("Findings"))),
      m_assumptionList(paragraphList("programAssumptions", tr("Assumptions"))), m_slider(new QSlider(Qt::Horizontal)),
      m_section(
          new ChartPanel(document, {.title = tr("Section: click a move"), .showsStatement = false}, wordsOnly({}))),
      m_lobes(new ChartPanel(document,
                             {.title = tr("Lobes of the cut"),
                              .detail = ChartCanvas::Detail::Compact,
                              .showsStatement = false,
                              .followsViewport = true},
                             wordsOnly({})))
{
    m_listing->setObjectName("listing");
    m_listing->setAccessibleName(tr("Listing of the program"));
    m_listing->setModel(m_lines);
    m_listing->setUniformItemSizes(true);
    m_listing->setFont(monospacedFont());
    m_lines->setTheme(Theme::of(palette()));
    m_slider->setObjectName("cutsDone");
    m_slider->setAccessibleName(tr("Take the stock away, cut by cut"));
    m_slider->setToolTip(m_slider->accessibleName());
    m_slider->setMinimumWidth(20 * fontMetrics().horizontalAdvance('0'));
    m_section->setObjectName("section");
    m_section->addControl(m_slider);
    m_lobes->setObjectName("cutLobes");

    auto* notes = new QTabWidget;
    notes->setDocumentMode(true);
    notes->tabBar()->setAccessibleName(tr("Findings and assumptions"));
    notes->addTab(m_findingList, m_findingList->accessibleName());
    notes->addTab(m_assumptionList, m_assumptionList->accessibleName());
    const auto split = [](QSplitter* splitter, QWidget* first, QWidget* second, const QList<int>& sizes) {
        splitter->addWidget(first);
        splitter->addWidget(second);
        splitter->setChildrenCollapsible(false);
        splitter->setSizes(sizes);
        return splitter;
    };
    setOrientation(Qt::Vertical);
    split(this, split(new QSplitter, m_listing, m_section, {3200, 6800}),
          split(new QSplitter, notes, m_lobes, {5500, 4500}), {6000, 4000});
    connectViews();
}

void ProgramBrowser::connectViews()
{
    connect(m_listing->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && !m_isSelecting) {
            selectLine(index.row() + 1);
        }
    });
    connect(m_findingList, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0 && !m_isSelecting) {
            select(m_findings.at(row).line, m_findings.at(row).move, row);
        }
    });
    connect(&m_section->view(), &ChartView::clicked, this, [this](QPointF at, double pixel) {
        if (!m_checked || m_checked->check.machining.chuckings.empty()) {
            return;
        }
        const Machining& machining = m_checked->check.machining;
        if (const auto move = moveNear(machining, shownChucking(machining, m_view), {at.x(), at.y()}, 8 * pixel)) {
            select(machining.path.moves[*move].line, move);
        }
    });
    connect(m_slider, &QSlider::valueChanged, this, [this](int done) {
        if (m_isSelecting || !m_checked) {
            return;
        }
        m_view.cutsDone = done;
        done > 0 ? select(m_checked->moveOf(done - 1).line, m_checked->check.machining.cuts[done - 1].move)
                 : select(0, {});
    });
}

void ProgramBrowser::showListing(std::shared_ptr<const Listing> listing, const QString& words)
{
    const QScopedValueRollback selecting(m_isSelecting, true);
    listing == m_text ? m_lines->clearResults() : m_lines->setListing(listing);
    m_text = std::move(listing);
    m_checked.reset();
    m_findings.clear();
    m_view = {};
    m_findingList->clear();
    m_assumptionList->clear();
    m_slider->setEnabled(false);
    m_listing->setHidden(!m_text);
    widget(1)->setHidden(true);
    m_section->setRecipe(wordsOnly(words));
    m_lobes->setRecipe(wordsOnly({}));
}

void ProgramBrowser::showCheck(std::shared_ptr<const CheckedProgram> checked, std::vector<ProgramFinding> findings,
                               const QStringList& assumptions)
{
    const bool isNew = !m_checked;
    const int line = m_listing->currentIndex().row() + 1;
    {
        const QScopedValueRollback selecting(m_isSelecting, true);
        m_checked = std::move(checked);
        m_findings = std::move(findings);
        m_view = {};
        m_lines->setResults(*m_checked, m_findings);
        m_findings.resize(std::min(m_findings.size(), mostListedFindings));
        m_findingList->clear();
        m_findingList->addItems(mapped<QStringList>(m_findings, &ProgramFinding::sentence));
        m_assumptionList->clear();
        m_assumptionList->addItems(assumptions);
        m_slider->setEnabled(true);
        m_slider->setRange(0, static_cast<int>(m_checked->check.cuts.size()));
        m_slider->setValue(m_slider->maximum());
        widget(1)->show();
    }
    if (isNew) {
        showCharts(true);
    }
    if (line > 0 || m_findings.empty()) {
        selectLine(line);
    } else {
        select(m_findings.front().line, m_findings.front().move, 0);
    }
}

void ProgramBrowser::selectLine(int line)
{
    select(line, m_checked ? moveOfLine(*m_checked, line) : std::nullopt);
}

void ProgramBrowser::select(int line, std::optional<std::size_t> move, std::optional<int> finding)
{
    const QScopedValueRollback selecting(m_isSelecting, true);
    m_listing->setCurrentIndex(m_lines->index(line - 1));
    // The listing may be about to shrink, as the findings appear below it.
    QTimer::singleShot(0, m_listing, [this] { m_listing->scrollTo(m_listing->currentIndex()); });
    if (!m_checked) {
        return;
    }
    // A doubtful cut is listed under the worst one of its tool with the same reasons.
    const std::optional<std::size_t> cut = move ? cutOfMove(m_checked->check.machining, *move) : std::nullopt;
    const auto isAbout = [&](const ProgramFinding& one) {
        if (one.kind != ProgramFinding::Kind::Doubtful || !cut) {
            return line > 0 && one.line <= line && line <= one.lastLine;
        }
        const std::size_t listed = *cutOfMove(m_checked->check.machining, *one.move);
        const std::optional<Assessment>& assessment = m_checked->check.cuts[*cut].assessment;
        return assessment && m_checked->moveOf(listed).tool == m_checked->moveOf(*cut).tool &&
               codesOf(*assessment) == codesOf(*m_checked->check.cuts[listed].assessment);
    };
    const auto found = std::ranges::find_if(m_findings, isAbout);
    m_findingList->setCurrentRow(
        finding.value_or(found == m_findings.end() ? -1 : static_cast<int>(found - m_findings.begin())));
    m_view.move = move;
    showCharts(false);
}

void ProgramBrowser::showCharts(bool isNewProgram)
{
    m_section->setRecipe(
        [checked = m_checked, view = m_view](const ChartRequest& request, const Monitor& monitor) {
            return sectionChart(request, checked, view, monitor);
        },
        isNewProgram ? ChartPanel::Zoom::Drop : ChartPanel::Zoom::Keep);
    const std::optional<std::size_t> cut =
        m_view.move ? cutOfMove(m_checked->check.machining, *m_view.move) : std::nullopt;
    if (!cut) {
        m_lobes->setRecipe(wordsOnly(tr("Choose a line that cuts, and its lobes are shown here.")));
        return;
    }
    m_lobes->setRecipe([checked = m_checked, index = *cut](const ChartRequest& request, const Monitor& monitor) {
        return cutLobeChart(request, *checked, index, monitor);
    });
}

void ProgramBrowser::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        m_lines->setTheme(Theme::of(palette()));
    }
    QSplitter::changeEvent(event);
}

} // namespace stillcut
