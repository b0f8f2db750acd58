#include "ui/editors/setup_forms.h"

#include "core/modal/estimates.h"
#include "core/report/summaries.h"
#include "core/schema/material_names.h"
#include "core/schema/project_edits.h"
#include "ui/document/job.h"
#include "ui/editors/choice_field.h"
#include "ui/editors/dynamic_form.h"
#include "ui/editors/form.h"
#include "ui/editors/material_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace stillcut {
namespace {

/// Creates a form that `fill` builds anew whenever the value of `outlineOf` changes.
QWidget* formOf(Document& document, const std::function<std::size_t(const Project&)>& outlineOf,
                const std::function<void(Section&)>& fill)
{
    return new DynamicForm(
        document, [=](const Project& project) { return DynamicForm::Outline{outlineOf(project)}; },
        [=](QVBoxLayout& list) {
            auto* section = new Section({}, Section::Level::Bare);
            fill(*section);
            list.addWidget(section);
        });
}

/// Creates a label that describes the first estimated mode of the holder or shaft that `locate` finds in the project.
template <class Locate>
QLabel* estimateLabel(Document& document, Locate locate)
{
    auto* label = new QLabel;
    label->setWordWrap(true);
    const auto show = [label, job = new Job(label), locate, &document] {
        job->start([beam = locate(document.project()),
                    units = document.units()](const Monitor&) { return describeEstimate(modesOf(beam), units); },
                   [label](const QString& text) { label->setText(text); });
    };
    show();
    QObject::connect(&document, &Document::changed, label, show);
    return label;
}

std::size_t holderOutline(const Project& project, std::size_t cutter)
{
    if (cutter >= project.cutters.size() || !project.cutters[cutter].holder) {
        return 0;
    }
    const Holder& holder = *project.cutters[cutter].holder;
    return 2 + 2 * static_cast<std::size_t>(holder.kind) + (holder.absorber ? 1 : 0);
}

/// Adds the fields that apply to the kind of holder that `holder` finds in the project.
template <class Locate>
void fillHolder(Section& section, Document& document, Locate holder)
{
    const HolderKind kind = holder(document.project()).kind;
    for (const Field<Holder>& field : fieldsOf<Holder>()) {
        if (std::string_view(field.parameter.key) != (kind == HolderKind::Blade ? "bore_mm" : "thickness_mm")) {
            section.add(NumberField::of(document, field, holder));
        }
    }
    section.add(listField(
        document, "holderKind", Text::tr("Kind"), labelsOf<HolderKind>(),
        [=](const Project& project) { return static_cast<int>(holder(project).kind); },
        [=](Project& project, int index) {
            holder(project).kind = static_cast<HolderKind>(index);
            holder(project).absorber.reset();
        }));
    if (kind != HolderKind::Blade) {
        section.add(choiceField<CrossSection>(
            document, "section", Text::tr("Section"), [=](auto& project) -> auto& { return holder(project).section; }));
    }
    section.add(choiceField<Solid>(
        document, "holderSolid", Text::tr("Made of"), [=](auto& project) -> auto& { return holder(project).solid; }));
    addFields<Clamp>(
        section, document, [=](auto& project) -> auto& { return holder(project).clamp; });
    if (kind == HolderKind::BoringBar) {
        section.add(switchField(
            document, Text::tr("Damped by a tuned absorber"),
            [=](const Project& project) { return holder(project).absorber.has_value(); },
            [=](Project& project, bool on) {
                holder(project).absorber = on ? std::optional(Absorber()) : std::nullopt;
            }));
    }
    if (holder(document.project()).absorber) {
        addFields<Absorber>(
            section, document, [=](auto& project) -> auto& { return *holder(project).absorber; });
    }
}

void fillShaft(Section& section, Document& document)
{
    const auto shaft = [](auto& project) -> auto&
    {
        return *project.workpiece.shaft;
    };
    section.add(choiceField<Support>(
        document, "support", Text::tr("Held"), [=](auto& project) -> auto& { return shaft(project).support; }));
    section.add(choiceField<Solid>(
        document, "shaftSolid", Text::tr("Made of"), [=](auto& project) -> auto& { return shaft(project).solid; }));
    const std::size_t steps = shaft(document.project()).steps.size();
    for (std::size_t i = 0; i < steps; ++i) {
        auto* step = new Section(Text::tr("Step %1").arg(i + 1), Section::Level::Subgroup);
        addFields<ShaftStep>(
            *step, document, [=](auto& project) -> auto& { return shaft(project).steps[i]; });
        if (steps > 1) {
            editOnClick(step->addButton(Text::tr("Remove"), Text::tr("Remove this step")), document,
                        Text::tr("Remove Step"), [=](Project& project) {
                            shaft(project).steps.erase(shaft(project).steps.begin() + static_cast<std::ptrdiff_t>(i));
                        });
        }
        section.add(step);
    }
    addFields<Shaft>(section, document, shaft);
    addFields<Clamp>(
        section, document, [=](auto& project) -> auto& { return shaft(project).clamp; });
    section.add(estimateLabel(document, shaft));
    section.add(rowOf(
        {editButton(document, Text::tr("Add Step"),
                    [=](Project& project) { shaft(project).steps.push_back(ShaftStep(shaft(project).steps.back())); }),
         editButton(document, Text::tr("Take as Rigid"), [](Project& project) { project.workpiece.shaft.reset(); })}));
}

} // namespace

QWidget* geometryForm(Document& document)
{
    return formOf(
        document, [](const Project& project) { return project.tool ? 1 : 0; },
        [&document](Section& section) {
            section.add(choiceField<OperationKind>(
                document, "kind", Text::tr("Operation"),
                [](auto& project) -> auto& { return project.operation.kind; }));
            section.add(switchField(
                document, Text::tr("Use the shape of the edge"),
                [](const Project& project) { return project.tool.has_value(); },
                [](Project& project, bool on) { project.tool = on ? std::optional(usualTool) : std::nullopt; }));
            if (document.project().tool) {
                addFields<ToolGeometry>(
                    section, document, [](auto& project) -> auto& { return *project.tool; });
            }
        });
}

QWidget* materialForm(Document& document)
{
    QStringList names{Text::tr("By coefficient")};
    for (const Material& material : materials()) {
        // Many people know a material by its US name alone.
        const QString us = QString(material.usNames).section(',', 0, 0);
        names += *material.name == '\0' ? labelOf(material) : Text::tr("%1 (%2)").arg(labelOf(material), us);
    }
    auto* whole = new Section({}, Section::Level::Bare);
    whole->add(listField(document, "material", Text::tr("Material"), names, materialOf, chooseMaterial));
    auto* find = new QPushButton(Text::tr("Find a Material…"));
    find->setObjectName("findMaterial");
    QObject::connect(find, &QPushButton::clicked, find, [find, &document] { askForMaterial(find, document); });
    whole->add(find);
    QLabel* source = plainLabel();
    source->setObjectName("materialSource");
    whole->add(source);
    const auto showSource = [source, &document] {
        const Material* listed = listedMaterial(document.project().cutting.material);
        const QString own = oneLine(QString::fromStdString(document.project().cutting.materialName));
        source->setText(listed == nullptr ? own : describeSource(*listed));
        source->setVisible(!source->text().isEmpty());
    };
    showSource();
    QObject::connect(&document, &Document::changed, source, showSource);
    whole->add(formOf(
        document, [](const Project& project) { return project.cutting.material ? 1 : 0; },
        [&document](Section& section) {
            const bool listed = document.project().cutting.material.has_value();
            if (listed) {
                addFields<Kienzle>(
                    section, document, [](auto& project) -> auto& { return *project.cutting.material; });
            }
            addFields<CuttingLaw>(
                section, document, [](auto& project) -> auto& { return project.cutting; },
                fieldsOf<CuttingLaw>().subspan(listed ? 2 : 0));
        }));
    return whole;
}

Section* holderSection(Document& document, std::size_t cutter)
{
    const auto holder = [cutter](auto& project) -> auto&
    {
        return *project.cutters[cutter].holder;
    };
    auto* section = new Section(Text::tr("Holder"), Section::Level::Subgroup);
    section->add(formOf(
        document, [=](const Project& project) { return holderOutline(project, cutter); },
        [=, &document](Section& fields) { fillHolder(fields, document, holder); }));
    section->add(estimateLabel(document, holder));
    return section;
}

QWidget* shaftForm(Document& document)
{
    return formOf(
        document,
        [](const Project& project) { return project.workpiece.shaft ? project.workpiece.shaft->steps.size() : 0; },
        [&document](Section& section) {
            if (document.project().workpiece.shaft) {
                fillShaft(section, document);
            } else {
                section.add(editButton(document, Text::tr("Estimate Its Flexibility"), startShaft));
            }
        });
}

} // namespace stillcut
