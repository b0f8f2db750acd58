#pragma once

// The listed workpiece materials. docs/materials.md gives their sources in full.

#include "core/model/parts.h"
#include "core/numerics/interval.h"

#include <span>

namespace stillcut {

enum class MaterialFamily {
    StructuralSteel,
    FreeCuttingSteel,
    CarbonSteel,
    AlloySteel,
    ToolSteel,
    HardenedSteel,
    StainlessSteel,
    CastIron,
    Aluminium,
    Copper,
    Titanium,
    Nickel
};

/// The publication that gives a material's constants.
enum class MaterialSource {
    Handbook,      ///< Tabellenbuch Zerspantechnik (2015) has a row for this alloy.
    HandbookGroup, ///< That book has a row for the alloy's group.
    Sandvik,
    Iscar,
};

struct Material {
    const char* key;        ///< The name in project files.
    const char* name;       ///< The EN name. It is empty for a row that stands for a whole group.
    const char* usNames;    ///< The nearest equivalents, parted by commas.
    const char* otherNames; ///< Material numbers and older names, parted by commas.
    MaterialFamily family;
    char isoGroup; ///< The letter of ISO 513.
    int firstVdi;  ///< The range of the groups of VDI 3323, which depend on the heat treatment.
    int lastVdi;
    Kienzle law; ///< No two materials have the same one.
    MaterialSource source;

    /// Whether the feed law is the handbook's rule of thumb, since no source gives one for this material.
    [[nodiscard]] bool hasFeedLawByRule() const;
    [[nodiscard]] Solid solid() const;
};

[[nodiscard]] std::span<const Material> materials();

/// The listed material that has this law, or null if there is none.
[[nodiscard]] const Material* listedMaterial(const std::optional<Kienzle>& law);

/// The cutting speeds at which inserts usually turn a family, in m/s.
[[nodiscard]] Interval usualCuttingSpeeds(MaterialFamily family);

} // namespace stillcut
