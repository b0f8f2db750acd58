#include "ui/widgets/section.h"

#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace stillcut {

Section::Section(const QString& title, Level level, QWidget* parent)
    : QWidget(parent), m_heading(new QToolButton(this)), m_headingRow(new QHBoxLayout), m_body(new QWidget(this)),
      m_bodyLayout(new QVBoxLayout(m_body))
{
    QFont font = m_heading->font();
    const bool isGroup = level == Level::Group || level == Level::Fixed;
    font.setBold(isGroup);
    m_heading->setFont(font);
    m_heading->setText(title);
    m_heading->setVisible(level == Level::Group || level == Level::Subgroup);
    m_heading->setAutoRaise(true);
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setIconSize({10, 10});
    connect(m_heading, &QToolButton::clicked, this, [this] { setExpanded(m_body->isHidden()); });
    m_headingRow->addWidget(m_heading);
    if (level == Level::Fixed) {
        auto* label = new QLabel(title);
        label->setFont(font);
        m_headingRow->addWidget(label);
    }
    m_headingRow->addStretch();

    m_bodyLayout->setContentsMargins(isGroup ? 6 : 0, 0, 0, 0);
    m_bodyLayout->setSpacing(3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addLayout(m_headingRow);
    layout->addWidget(m_body);
    setExpanded(true);
}

void Section::add(QWidget* widget)
{
    m_bodyLayout->addWidget(widget);
}

Section& Section::addFolded(const QString& title)
{
    auto* folded = new Section(title, Level::Subgroup);
    folded->setExpanded(false);
    add(folded);
    return *folded;
}

QToolButton* Section::addButton(const QString& text, const QString& toolTip)
{
    auto* button = new QToolButton(this);
    button->setText(text);
    button->setToolTip(toolTip);
    button->setAccessibleDescription(toolTip);
    button->setAutoRaise(true);
    m_headingRow->addWidget(button);
    return button;
}

void Section::setExpanded(bool expanded)
{
    m_heading->setArrowType(expanded ? Qt::DownArrow : Qt::RightArrow);
    m_body->setVisible(expanded);
}

} // namespace stillcut
