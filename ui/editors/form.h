#pragma once

#include "ui/editors/number_field.h"
#include "ui/widgets/section.h"

namespace stillcut {

/// Adds a field for each row of the parameter table. The advanced ones go into a folded section,
/// which opens whenever a project arrives that uses one of them.
template <class Owner, class Locate>
void addFields(Section& section, Document& document, Locate locate,
               std::span<const Field<Owner>> fields = fieldsOf<Owner>())
{
    Section* advanced = nullptr;
    for (const Field<Owner>& field : fields) {
        if (field.parameter.control != Control::Advanced) {
            section.add(NumberField::of(document, field, locate));
            continue;
        }
        if (advanced == nullptr) {
            advanced = new Section(NumberField::tr("Advanced"), Section::Level::Subgroup);
            section.add(advanced);
        }
        advanced->add(NumberField::of(document, field, locate));
    }
    if (advanced == nullptr) {
        return;
    }
    const auto openIfUsed = [=, &document] {
        advanced->setExpanded(std::ranges::any_of(fields, [&](const Field<Owner>& field) {
            return field.parameter.control == Control::Advanced && !field.isUnused(locate(document.project()));
        }));
    };
    QObject::connect(&document, &Document::replaced, advanced, openIfUsed);
    openIfUsed();
}

} // namespace stillcut
