#pragma once

#include "ui/editors/number_field.h"

namespace stillcut {

/// Creates the field for the number of the project's study that has this key in the parameter table.
[[nodiscard]] inline NumberField* studyField(Document& document, std::string_view key)
{
    for (const Field<Study>& field : fieldsOf<Study>()) {
        if (key == field.parameter.key) {
            return NumberField::of(
                document, field, [](auto& project) -> auto& { return project.study; });
        }
    }
    throw std::logic_error("no such parameter");
}

} // namespace stillcut
