#include "ui/editors/nonlinear_form.h"

#include "ui/editors/choice_field.h"
#include "ui/editors/dynamic_form.h"
#include "ui/editors/form.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace stillcut {
namespace {

int presetOf(const Project& project)
{
    for (const Preset preset : {Preset::A, Preset::B, Preset::C}) {
        if (project.nonlinear->effects == effectsOf(preset)) {
            return static_cast<int>(preset);
        }
    }
    return -1;
}

Section* sectionFor(Document& document)
{
    auto* section = new Section(Text::tr("Nonlinear model"), Section::Level::Group);
    editOnClick(section->addButton(Text::tr("Remove"), Text::tr("Remove the nonlinear data")), document,
                Text::tr("Remove Nonlinear Data"), [](Project& project) { project.nonlinear.reset(); });
    section->add(listField(
        document, "preset", Text::tr("Effects"),
        {Text::tr("A: Merchant"), Text::tr("B: with flank"), Text::tr("C: all")}, presetOf,
        [](Project& project, int index) { project.nonlinear->effects = effectsOf(static_cast<Preset>(index)); }));
    for (const Switch<Effects>& effect : effectSwitches()) {
        section->add(switchField(
            document, effect.name.label(),
            [effect](const Project& project) { return project.nonlinear->effects.*effect.member; },
            [effect](Project& project, bool on) { project.nonlinear->effects.*effect.member = on; }));
    }
    section->add(choiceField<OutOfCut>(
        document, "out_of_cut", Text::tr("Out of the cut"),
        [](auto& project) -> auto& { return project.nonlinear->outOfCut; }));
    addFields<NonlinearLaw>(
        *section, document, [](auto& project) -> auto& { return *project.nonlinear; });
    return section;
}

} // namespace

QWidget* nonlinearForm(Document& document)
{
    return optionalForm(document, &Project::nonlinear, sectionFor);
}

} // namespace stillcut
