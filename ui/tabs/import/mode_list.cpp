#include "ui/tabs/import/mode_list.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace stillcut {

constexpr std::size_t mostListed = 20;

ModeList::ModeList(UnitSystem units, QWidget* parent)
    : QWidget(parent), m_units(units), m_list(new QTreeWidget), m_add(new QPushButton(tr("Add Mode"))),
      m_drop(new QPushButton(tr("Drop Mode")))
{
    m_list->setAccessibleName(tr("Fitted modes"));
    m_list->setHeaderLabels({tr("Frequency"), tr("Damping ratio"), tr("Stiffness")});
    m_list->setRootIsDecorated(false);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_list->setFixedHeight(7 * fontMetrics().lineSpacing() + 8);
    m_add->setToolTip(tr("Add a mode where the fit misses most"));
    m_drop->setToolTip(tr("Fit again without the selected mode"));
    m_add->setAutoDefault(false);
    m_drop->setAutoDefault(false);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_list, 0, 0, 3, 1);
    layout->addWidget(m_add, 0, 1);
    layout->addWidget(m_drop, 1, 1);

    connect(m_add, &QPushButton::clicked, this, &ModeList::addMode);
    connect(m_drop, &QPushButton::clicked, this, &ModeList::dropMode);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &ModeList::enableButtons);
    connect(&m_job, &Job::failed, this, [this](const QString& why) {
        showModes();
        emit failed(why);
    });
    enableButtons();
}

void ModeList::setMeasurement(const std::optional<MeasuredResponse>& measured)
{
    if (measured && measured->table == m_table && measured->band == m_band) {
        return;
    }
    m_fit.reset();
    m_job.cancel();
    m_table = measured ? measured->table : nullptr;
    m_band = measured ? measured->band : Interval();
    showModes();
    if (m_table) {
        start([table = m_table, band = m_band](const Monitor& monitor) { return fitModes(*table, band, monitor); });
    }
}

void ModeList::start(std::function<ModalFit(const Monitor&)> work)
{
    m_job.start(std::move(work), [this](ModalFit fit) {
        m_fit = std::move(fit);
        showModes();
    });
    m_list->setEnabled(false);
    emit changed();
}

void ModeList::addMode()
{
    if (m_fit && !isFitting()) {
        start([table = m_table, fit = *m_fit](const Monitor& monitor) { return withModeAdded(*table, fit, monitor); });
    }
}

void ModeList::dropMode()
{
    const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
    if (m_fit && !isFitting() && row >= 0) {
        std::vector<Mode> others = m_fit->modes;
        others.erase(others.begin() + row);
        start([table = m_table, band = m_band, others](const Monitor& monitor) {
            return refitModes(*table, band, others, monitor);
        });
    }
}

void ModeList::showModes()
{
    m_list->clear();
    for (const Mode& mode : m_fit ? m_fit->modes : std::vector<Mode>()) {
        m_list->addTopLevelItem(new QTreeWidgetItem(QStringList{
            formatQuantity(mode.naturalFrequency(), Quantity::Frequency, m_units, 4), formatNumber(mode.dampingRatio),
            formatQuantity(mode.stiffness, Quantity::Stiffness, m_units)}));
    }
    m_list->setEnabled(true);
    enableButtons();
    emit changed();
}

void ModeList::enableButtons()
{
    m_add->setEnabled(m_fit && m_fit->modes.size() < mostListed);
    m_drop->setEnabled(!m_list->selectedItems().isEmpty());
}

} // namespace stillcut
