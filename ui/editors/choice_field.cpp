#include "ui/editors/choice_field.h"

#include "ui/editors/dynamic_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QWheelEvent>

namespace stillcut {
namespace {

/// The wheel scrolls the panel, and must not alter a value on its way.
class QuietComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

QWidget* listField(Document& document, const char* name, const QString& label, const QStringList& entries,
                   const std::function<int(const Project&)>& get, const std::function<void(Project&, int)>& set)
{
    auto* box = new QuietComboBox;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->addItems(entries);
    box->setPlaceholderText(Text::tr("Your own"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(11);
    const auto show = [box, get, &document] {
        const QSignalBlocker quiet(box);
        box->setCurrentIndex(get(document.project()));
    };
    document.follow(box, show);
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [=, &document](int index) {
        if (!editOrExplain(*box, document, Text::tr("Change %1").arg(label),
                           [&](Project& project) { set(project, index); })) {
            show();
        }
    });
    return rowOf({new QLabel(label), box});
}

QWidget* switchField(Document& document, const QString& label, const std::function<bool(const Project&)>& get,
                     const std::function<void(Project&, bool)>& set)
{
    auto* box = new QCheckBox(label);
    const auto show = [box, get, &document] { box->setChecked(get(document.project())); };
    document.follow(box, show);
    QObject::connect(box, &QCheckBox::clicked, box, [=, &document](bool on) {
        if (!editOrExplain(*box, document, Text::tr("Change %1").arg(label),
                           [&](Project& project) { set(project, on); })) {
            show();
        }
    });
    return box;
}

} // namespace stillcut
