#pragma once

#include "core/schema/parameters.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QSlider;

namespace stillcut {

/// One row of the parameter table as a form: label, number, unit, perhaps a slider, and what is wrong with an entry.
class NumberField : public QWidget {
    Q_OBJECT

public:
    /// Where the value lives in a project.
    struct Binding {
        std::function<double(const Project&)> get;
        std::function<void(Project&, double)> set;
        /// These two for a value that may be left empty.
        std::function<bool(const Project&)> isGiven;
        std::function<void(Project&)> clear;
    };

    NumberField(Document& document, const Parameter& parameter, Binding binding, QWidget* parent = nullptr);

    /// `locate` leads from a project, const or not, to the owner of the field.
    template <class Owner, class Locate>
    [[nodiscard]] static NumberField* of(Document& document, const Field<Owner>& field, Locate locate)
    {
        Binding binding{[=](const Project& project) { return field.get(locate(project)); },
                        [=](Project& project, double value) { field.set(locate(project), value); }};
        if (field.clear != nullptr) {
            binding.isGiven = [=](const Project& project) { return field.isGiven(locate(project)); };
            binding.clear = [=](Project& project) { field.clear(locate(project)); };
        }
        return new NumberField(document, field.parameter, binding);
    }

    void setLabel(const QString& text);
    /// Leaves spare width after the unit, and not after the label.
    void keepToTheLeft();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fitToFont();
    [[nodiscard]] double unitSize() const;
    /// In the unit on show.
    [[nodiscard]] Interval allowedNumbers() const;
    [[nodiscard]] bool slidesInProportion() const { return m_parameter.range.low > 0; }
    void showValue();
    void showProblem(const QString& message);
    void commitText();
    void slideTo(int position);
    void step(int direction);
    /// `number` is in the unit shown. Without one the value is cleared.
    void apply(std::optional<double> number, bool continuous);

    Document& m_document;
    Parameter m_parameter;
    Binding m_binding;
    QLabel* m_label;
    QLineEdit* m_edit;
    QLabel* m_unit;
    QLabel* m_problem;
    QSlider* m_slider = nullptr;
    Interval m_sliderRange;
    std::optional<double> m_shown; ///< The number in the field, in the unit shown.
    bool m_sliding = false;
};

} // namespace stillcut
