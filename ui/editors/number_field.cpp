#include "ui/editors/number_field.h"

#include "ui/widgets/dialogs.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QLocale>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSlider>

namespace stillcut {
namespace {

/// Sizes in inches are spoken of as fractions, such as 1/32 or 1 1/2. A decimal comma is taken in every region, unless
/// it could be a thousands separator.
std::optional<double> parseTypedNumber(const QString& text)
{
    static const QRegularExpression fraction(QStringLiteral(R"(^(?:(\d{1,3})[ -])?(\d{1,3})/([1-9]\d{0,2})$)"));
    static const QRegularExpression comma(QStringLiteral(R"(^-?(?:0?,\d+|\d+,\d\d?)$)"));
    QString plain = text.trimmed();
    if (const QRegularExpressionMatch match = fraction.match(plain); match.hasMatch()) {
        return match.captured(1).toInt() + match.captured(2).toDouble() / match.captured(3).toDouble();
    }
    return parseNumber(comma.match(plain).hasMatch() ? plain.replace(',', '.') : plain);
}

constexpr int sliderSteps = 400;
constexpr double sliderReach = 4; // times the value either way

} // namespace

NumberField::NumberField(Document& document, const Parameter& parameter, Binding binding, QWidget* parent)
    : QWidget(parent), m_document(document), m_parameter(parameter), m_binding(std::move(binding)),
      m_label(new QLabel(this)), m_edit(new QLineEdit(this)), m_unit(new QLabel(this)), m_problem(problemLabel())
{
    setObjectName(parameter.key);
    setHelp(*this, *m_edit, parameter.help());
    setLabel(parameter.label());
    m_label->setBuddy(m_edit);
    m_label->setWordWrap(true);

    m_edit->setAlignment(Qt::AlignRight);

    m_edit->installEventFilter(this);
    fitToFont();

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(0);
    layout->setColumnStretch(0, 1);
    layout->addWidget(m_label, 0, 0);
    layout->addWidget(m_edit, 0, 1);
    layout->addWidget(m_unit, 0, 2);
    layout->addWidget(m_problem, 2, 0, 1, -1);
    if (parameter.control == Control::Slider) {
        m_slider = new QSlider(Qt::Horizontal, this);
        m_slider->setRange(0, sliderSteps);
        m_slider->setAccessibleName(parameter.label());
        m_slider->setFocusPolicy(Qt::ClickFocus); // The arrow keys do the same in the number.
        m_slider->installEventFilter(this);
        layout->addWidget(m_slider, 1, 0, 1, 3);
        connect(m_slider, &QSlider::valueChanged, this, &NumberField::slideTo);
        connect(m_slider, &QSlider::sliderReleased, &document, &Document::endGesture);
    }

    connect(m_edit, &QLineEdit::editingFinished, this, &NumberField::commitText);
    connect(&document, &Document::changed, this, &NumberField::showValue);
    connect(&document, &Document::replaced, this, [this] {
        m_sliderRange = {};
        m_shown.reset();
    });
    showValue();
}

void NumberField::fitToFont()
{
    const int digit = fontMetrics().horizontalAdvance('0');
    m_edit->setFixedWidth(10 * digit);
    m_unit->setFixedWidth(8 * digit);
}

void NumberField::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::FontChange) {
        fitToFont();
    }
    QWidget::changeEvent(event);
}

void NumberField::setLabel(const QString& text)
{
    m_label->setText(text);
    m_edit->setAccessibleName(text);
}

void NumberField::keepToTheLeft()
{
    auto* grid = static_cast<QGridLayout*>(layout());
    grid->setColumnStretch(0, 0);
    grid->setColumnStretch(3, 1);
}

double NumberField::unitSize() const
{
    return unitOf(m_parameter.quantity, m_document.units()).size;
}

Interval NumberField::allowedNumbers() const
{
    return m_parameter.range.scaled(m_parameter.fileUnit() / unitSize());
}

void NumberField::showValue()
{
    const double value = m_binding.get(m_document.project());
    m_unit->setText(unitOf(m_parameter.quantity, m_document.units()).symbol);
    const bool given = !m_binding.isGiven || m_binding.isGiven(m_document.project());
    if (const double shown = given ? value / unitSize() : infinity; std::exchange(m_shown, shown) != shown) {
        m_edit->setText(given ? editableNumber(*m_shown) : QString());
        m_edit->setCursorPosition(0);
        showProblem({});
    }
    if (m_slider == nullptr || m_sliding) {
        return;
    }
    const Interval allowed = m_parameter.range.scaled(m_parameter.fileUnit());
    if (!slidesInProportion()) {
        m_sliderRange = allowed;
    } else if (!m_sliderRange.contains(value)) {
        m_sliderRange = {allowed.clamp(value / sliderReach), allowed.clamp(value * sliderReach)};
    }
    const double share = slidesInProportion()
                             ? std::log(value / m_sliderRange.low) / std::log(m_sliderRange.high / m_sliderRange.low)
                             : (value - m_sliderRange.low) / m_sliderRange.width();
    const QSignalBlocker quiet(m_slider);
    m_slider->setValue(qRound(share * sliderSteps));
}

void NumberField::showProblem(const QString& message)
{
    message.isEmpty() ? m_problem->hide() : showRefusal(*m_problem, message);
}

void NumberField::apply(std::optional<double> number, bool continuous)
{
    try {
        const auto change = [&](Project& project) {
            number ? m_binding.set(project, m_parameter.accept(*number, m_document.units())) : m_binding.clear(project);
        };
        const QString description = tr("Change %1").arg(m_parameter.label());
        if (continuous) {
            m_document.editContinuously(description, change);
        } else {
            m_document.edit(description, change);
        }
        m_shown.reset();
        showValue();
    } catch (const InputError& error) {
        showProblem(error.message());
    }
}

void NumberField::commitText()
{
    m_document.endGesture();
    if (!m_edit->isModified()) {
        return; // The text is rounded, and must not replace the exact value.
    }
    m_edit->setModified(false);
    try {
        checkUnambiguous(m_edit->text(), allowedNumbers());
    } catch (const InputError& error) {
        showProblem(error.message());
        return;
    }
    const std::optional<double> number = parseTypedNumber(m_edit->text());
    if (number || (m_binding.clear && m_edit->text().trimmed().isEmpty())) {
        apply(number, false);
    } else {
        showProblem(tr("\"%1\" is not a number. Write it like %2, without a thousands separator.")
                        .arg(oneLine(m_edit->text(), 20), QLocale().toString(2.5)));
    }
}

void NumberField::slideTo(int position)
{
    const QScopedValueRollback sliding(m_sliding, true);
    const double share = static_cast<double>(position) / sliderSteps;
    const double value = slidesInProportion()
                             ? m_sliderRange.low * std::pow(m_sliderRange.high / m_sliderRange.low, share)
                             : m_sliderRange.at(share);
    const double number = slidesInProportion() ? rounded(value / unitSize(), 3) : std::round(value / unitSize());
    apply(allowedNumbers().clamp(number), true);
}

/// Changes the third significant digit, or a value of zero by a small part of the range.
void NumberField::step(int direction)
{
    if (m_edit->isModified()) {
        commitText();
    }
    const Interval allowed = allowedNumbers();
    const double number = m_binding.get(m_document.project()) / unitSize();
    const double size = number == 0 ? allowed.width() / 100 : std::abs(number);
    const double stride = m_parameter.quantity == Quantity::Angle ? 1 : std::pow(10, std::floor(std::log10(size)) - 2);
    apply(allowed.clamp(stride * std::round(number / stride + direction)), true);
}

bool NumberField::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_slider && event->type() == QEvent::Wheel) {
        event->ignore(); // The wheel scrolls the panel, and must not alter a value on its way.
        return true;
    }
    if (watched != m_edit || (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)) {
        return false;
    }
    const auto& press = *static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::ShortcutOverride) {
        // With nothing typed, undo belongs to the project.
        return !m_edit->isModified() && (press.matches(QKeySequence::Undo) || press.matches(QKeySequence::Redo));
    }
    if (press.key() == Qt::Key_Up || press.key() == Qt::Key_Down) {
        step(press.key() == Qt::Key_Up ? 1 : -1);
        return true;
    }
    if (press.key() == Qt::Key_Escape && (m_edit->isModified() || !m_problem->isHidden())) {
        m_shown.reset();
        showValue();
        return true;
    }
    return false;
}

} // namespace stillcut
