#include "ui/editors/shape_fields.h"

#include "core/modal/wall/wall.h"
#include "core/schema/part_shapes.h"
#include "core/text/text.h"
#include "ui/editors/choice_field.h"
#include "ui/editors/number_field.h"
#include "ui/editors/setup_view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/section.h"

#include <QComboBox>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace stillcut {
namespace {

using AddField = std::function<void(Section&, QWidget*)>;

void addSteps(Section& section, Document& document, const AddField& add)
{
    const auto steps = [](auto& project) -> auto&
    {
        return project.workpiece.shaft->steps;
    };
    for (std::size_t i = 0; i < steps(document.project()).size(); ++i) {
        auto* step = new Section(Text::tr("Step %1").arg(i + 1), Section::Level::Subgroup);
        step->setProperty(SetupView::stepProperty, static_cast<int>(i));
        for (const Field<ShaftStep>& field : fieldsOf<ShaftStep>()) {
            add(*step, NumberField::of(
                           document, field, [=](auto& project) -> auto& { return steps(project)[i]; }));
        }
        editOnClick(
            step->addButton(Text::tr("Remove"), Text::tr("Remove this step")), document, Text::tr("Remove Step"),
            [=](Project& project) { steps(project).erase(steps(project).begin() + static_cast<std::ptrdiff_t>(i)); });
        section.add(step);
    }
}

QWidget* wrapSwitch(Document& document)
{
    QWidget* wrap = switchField(
        document, Text::tr("With a damping wrap or plug"),
        [](const Project& project) { return project.workpiece.shaft->isWrapped(); },
        [](Project& project, bool on) {
            project.workpiece.shaft->wallDampingRatio = on ? Shaft::wrappedWall : Shaft::bareWall;
        });
    wrap->setObjectName("dampingWrap");
    return wrap;
}

} // namespace

QWidget* shapeField(Document& document)
{
    QWidget* row = listField(
        document, "shape", Text::tr("Shape", "of a workpiece"), labelsOf<PartShape>(),
        [](const Project& project) { return static_cast<int>(shapeOf(project)); },
        [](Project& project, int index) { chooseShape(project, static_cast<PartShape>(index)); });
    setHelp(*row, *row->findChild<QComboBox*>(),
            Text::tr("A tube or a disc can ring like a bell, and then chatters far sooner than a bar."));
    return row;
}

QWidget* shapeForm(Document& document, const AddField& add)
{
    const auto outlineOf = [](const Project& project) {
        const std::optional<Shaft>& shaft = project.workpiece.shaft;
        return DynamicForm::Outline{static_cast<std::size_t>(shapeOf(project)), shaft ? shaft->steps.size() : 0,
                                    project.operation.traits().isInside ? 1U : 0U};
    };
    return new DynamicForm(document, outlineOf, [&document, add](QVBoxLayout& list) {
        const PartShape shape = shapeOf(document.project());
        if (shape == PartShape::Bar) {
            return;
        }
        auto* section = new Section({}, Section::Level::Bare);
        list.addWidget(section);
        for (const Field<Project>& field : dimensionsOfShape(document.project())) {
            add(*section, NumberField::of(document, field, std::identity()));
        }
        if (shape == PartShape::Steps) {
            addSteps(*section, document, add);
            section->add(editButton(document, Text::tr("Add Step"), [](Project& project) {
                std::vector<ShaftStep>& steps = project.workpiece.shaft->steps;
                steps.push_back(ShaftStep(steps.back()));
            }));
        }
        QWidget* wrap = wrapSwitch(document);
        section->add(wrap);
        document.follow(wrap, [wrap, &document] { wrap->setVisible(hasWall(*document.project().workpiece.shaft)); });
    });
}

} // namespace stillcut
