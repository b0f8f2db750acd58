#include "ui/shell/assessment_bar.h"

#include "core/assessment/assessor.h"
#include "ui/render/theme.h"
#include "ui/widgets/dialogs.h"

#include <QLabel>
#include <QPainter>
#include <QVBoxLayout>

namespace stillcut {

AssessmentBar::AssessmentBar(Document& document, QWidget* parent)
    : QFrame(parent), m_document(document), m_headline(plainLabel()), m_detail(plainLabel())
{
    enlargeHeadline();
    m_headline->setObjectName("verdict");
    m_detail->setObjectName("assessmentDetail");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(52, 6, 8, 6);
    layout->setSpacing(1);
    layout->addWidget(m_headline);
    layout->addWidget(m_detail);

    connect(&m_job, &Job::waiting, this, [this] { present({}, m_headline->text(), m_detail->text()); });
    connect(&m_job, &Job::failed, this, [this](const QString& message) { present({}, tr("No verdict."), message); });
    connect(&document, &Document::changed, this, &AssessmentBar::refresh);
    refresh();
}

void AssessmentBar::enlargeHeadline()
{
    QFont large = font();
    large.setPointSizeF(1.25 * large.pointSizeF());
    large.setBold(true);
    m_headline->setFont(large);
}

void AssessmentBar::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange) {
        enlargeHeadline();
    }
    QFrame::changeEvent(event);
}

void AssessmentBar::refresh()
{
    m_job.start([project = m_document.project(), units = m_document.units()](
                    const Monitor& monitor) { return summarise(assess(project, monitor), project, units); },
                [this](const Summary& summary) { present(summary.status, summary.headline, summary.detail); });
}

void AssessmentBar::present(std::optional<Status> status, const QString& headline, const QString& detail)
{
    m_headline->setText(headline);
    m_detail->setText(detail);
    m_headline->setEnabled(status.has_value());
    m_detail->setEnabled(status.has_value());
    if (std::exchange(m_status, status) != status) {
        update();
    }
}

/// A tick, an exclamation mark or a cross, so that the meaning does not rest on the colour.
void AssessmentBar::paintEvent(QPaintEvent* /*event*/)
{
    const Theme theme = Theme::of(palette());
    Ink ink = Ink::Muted;
    QList<QLineF> strokes;
    if (m_status == Status::Stable) {
        ink = Ink::Stable;
        strokes = {{-6, 0, -2, 5}, {-2, 5, 6, -5}};
    } else if (m_status == Status::Doubtful) {
        ink = Ink::Secondary;
        strokes = {{0, -7, 0, 1}, {0, 6.5, 0, 7}};
    } else if (m_status == Status::Chatter) {
        ink = Ink::Chatter;
        strokes = {{-5, -5, 5, 5}, {-5, 5, 5, -5}};
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.tint(ink, 0.16F));
    painter.drawRoundedRect(rect(), 4, 4);
    painter.translate(26, height() / 2.0);
    painter.setBrush(theme.colour(ink));
    painter.drawEllipse(QPointF(), 14, 14);
    painter.setPen(QPen(theme.paper(), 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(strokes);
}

} // namespace stillcut
