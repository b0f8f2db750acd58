#include "core/model/materials.h"

#include <array>

namespace stillcut {
namespace {

/// The law whose feed force follows the handbook's rule: a fifth of the cutting force, with an exponent of 0.7.
constexpr Kienzle byRule(double cutting, double exponent)
{
    return {cutting, exponent, cutting / 5, 0.7};
}

} // namespace

bool Material::hasFeedLawByRule() const
{
    return law == byRule(law.cutting, law.cuttingExponent);
}

Solid Material::solid() const
{
    switch (family) {
    case MaterialFamily::CastIron:
        return Solid::CastIron;
    case MaterialFamily::Aluminium:
        return Solid::Aluminium;
    case MaterialFamily::Copper:
        return Solid::Brass;
    case MaterialFamily::Titanium:
        return Solid::Titanium;
    default:
        return Solid::Steel;
    }
}

std::span<const Material> materials()
{
    using Family = MaterialFamily;
    using Source = MaterialSource;
    static constexpr std::array<Material, 35> list{{
        {"S235JR", "S235JR", "A36", "1.0038, St37-2, RSt37-2", Family::StructuralSteel, 'P', 1, 1, byRule(1780e6, 0.17),
         Source::Handbook},
        {"S355JR", "S355JR", "A572 Grade 50", "1.0045, St52, St52-3", Family::StructuralSteel, 'P', 1, 1,
         byRule(2000e6, 0.2), Source::HandbookGroup},
        {"11SMnPb30", "11SMnPb30", "12L14, 12L13", "1.0718, 9SMnPb28", Family::FreeCuttingSteel, 'P', 1, 1,
         byRule(1200e6, 0.18), Source::Handbook},
        {"C15E", "C15E", "1015, 1018, 1020", "1.1141, Ck15, C15", Family::CarbonSteel, 'P', 1, 1, byRule(1820e6, 0.22),
         Source::Handbook},
        {"C45E",
         "C45E",
         "1045",
         "1.1191, Ck45, C45, 1.0503, EN8",
         Family::CarbonSteel,
         'P',
         2,
         3,
         {2200e6, 0.14, 370e6, 0.73},
         Source::Handbook},
        {"C60E", "C60E", "1060", "1.1221, Ck60, C60", Family::CarbonSteel, 'P', 4, 5, byRule(2130e6, 0.18),
         Source::Handbook},
        {"16MnCr5",
         "16MnCr5",
         "5115",
         "1.7131, EC80",
         Family::AlloySteel,
         'P',
         6,
         6,
         {2100e6, 0.26, 390e6, 0.7},
         Source::Handbook},
        {"25CrMo4", "25CrMo4", "4130", "1.7218", Family::AlloySteel, 'P', 6, 7, byRule(2070e6, 0.25), Source::Handbook},
        {"42CrMo4",
         "42CrMo4",
         "4140, 4142",
         "1.7225, EN19",
         Family::AlloySteel,
         'P',
         6,
         9,
         {2500e6, 0.26, 340e6, 0.67},
         Source::Handbook},
        {"30CrNiMo8", "30CrNiMo8", "4340", "1.6580", Family::AlloySteel, 'P', 8, 9, byRule(2600e6, 0.2),
         Source::Handbook},
        {"100Cr6", "100Cr6", "52100", "1.3505", Family::AlloySteel, 'P', 6, 6, byRule(2020e6, 0.25), Source::Sandvik},
        {"90MnCrV8", "90MnCrV8", "O2, O1", "1.2842, 90MnV8", Family::ToolSteel, 'P', 6, 6, byRule(2300e6, 0.21),
         Source::Handbook},
        {"40CrMnMoS8-6", "40CrMnMoS8-6", "P20+S, P20", "1.2312", Family::ToolSteel, 'P', 8, 9, byRule(1800e6, 0.27),
         Source::Handbook},
        {"X40CrMoV5-1", "X40CrMoV5-1, X210Cr12", "H13, D3, D2", "1.2344, 1.2080", Family::ToolSteel, 'P', 10, 10,
         byRule(2500e6, 0.27), Source::HandbookGroup},
        {"hardened_steel", "", "", "", Family::HardenedSteel, 'H', 39, 39, byRule(4330e6, 0.25), Source::Sandvik},
        {"X6Cr17", "X6Cr17", "430", "1.4016, X8Cr17", Family::StainlessSteel, 'P', 12, 12, byRule(2200e6, 0.24),
         Source::HandbookGroup},
        {"X30Cr13", "X30Cr13", "420, S42000", "1.4028", Family::StainlessSteel, 'P', 12, 13, byRule(1820e6, 0.26),
         Source::Handbook},
        {"X8CrNiS18-9", "X8CrNiS18-9", "303", "1.4305, X12CrNiS18-8", Family::StainlessSteel, 'M', 14, 14,
         byRule(1800e6, 0.24), Source::HandbookGroup},
        {"X5CrNi18-10", "X5CrNi18-10", "304, 304L, S30400", "1.4301, V2A, A2, X5CrNi18-9", Family::StainlessSteel, 'M',
         14, 14, byRule(2350e6, 0.21), Source::Handbook},
        {"X5CrNiMo17-12-2", "X5CrNiMo17-12-2", "316, 316L, S31600", "1.4401, V4A, A4, X5CrNiMo18-10",
         Family::StainlessSteel, 'M', 14, 14, byRule(2600e6, 0.19), Source::Handbook},
        {"X2CrNiMoN22-5-3", "X2CrNiMoN22-5-3", "2205, S32205, S31803, F51", "1.4462, SAF 2205", Family::StainlessSteel,
         'M', 14, 14, byRule(2400e6, 0.21), Source::Sandvik},
        {"X5CrNiCuNb16-4", "X5CrNiCuNb16-4", "17-4PH, 630, S17400", "1.4542, X5CrNiCuNb17-4", Family::StainlessSteel,
         'P', 13, 13, byRule(2800e6, 0.21), Source::Sandvik},
        {"GJL-250",
         "EN-GJL-250",
         "A48 Class 35, A48 Class 40",
         "5.1301, GG25, 0.6025, EN-JL1040",
         Family::CastIron,
         'K',
         15,
         16,
         {1160e6, 0.26, 250e6, 0.7},
         Source::Handbook},
        {"GJS-400-15", "EN-GJS-400-15", "A536 60-40-18", "5.3106, GGG40, 0.7040", Family::CastIron, 'K', 17, 17,
         byRule(1080e6, 0.23), Source::Handbook},
        {"GJS-500-7", "EN-GJS-500-7", "A536 65-45-12", "5.3200, GGG50, 0.7050", Family::CastIron, 'K', 17, 18,
         byRule(1135e6, 0.21), Source::Handbook},
        {"GJS-600-3", "EN-GJS-600-3", "A536 80-55-06", "5.3201, GGG60, 0.7060", Family::CastIron, 'K', 18, 18,
         byRule(1480e6, 0.17), Source::Handbook},
        {"GJMB-650-2", "EN-GJMB-650-2", "A220 70003", "5.4210, GTS65, GTS-65-02, 0.8165", Family::CastIron, 'K', 20, 20,
         byRule(1180e6, 0.24), Source::Handbook},
        {"aluminium", "", "1100, 3003, 5052, 5083, A380, 383",
         "Al99.5, AlMg3, AlMg4.5Mn, AC-46000, GD-AlSi9Cu3, 3.2163, AlSi9Cu3", Family::Aluminium, 'N', 21, 23,
         byRule(700e6, 0.25), Source::Iscar},
        {"AW-6082", "EN AW-6082, EN AW-7075", "6082, 6061, 7075",
         "3.2315, AlSi1MgMn, AlMgSi1, 3.4365, AlZn5.5MgCu, AlZnMgCu1.5", Family::Aluminium, 'N', 22, 22,
         byRule(800e6, 0.25), Source::Iscar},
        {"CuZn39Pb2", "CuZn39Pb2", "C37700, C36000", "CW612N, Ms58, 2.0380", Family::Copper, 'N', 26, 26,
         byRule(780e6, 0.18), Source::Handbook},
        {"CuZn37", "CuZn37, CuSn8, Cu-ETP", "C27200, C26000, C52100, C11000",
         "CW508L, Ms63, 2.0321, CW453K, SnBz8, 2.1030, CW004A, E-Cu58, 2.0065", Family::Copper, 'N', 27, 28,
         byRule(1350e6, 0.25), Source::Sandvik},
        {"Ti-Grade2", "Ti Grade 2", "Grade 2, R50400, CP titanium", "3.7035, Ti2", Family::Titanium, 'S', 36, 36,
         byRule(1300e6, 0.23), Source::Sandvik},
        {"Ti-6Al-4V", "Ti-6Al-4V", "Grade 5, R56400, Ti64", "3.7165, TiAl6V4", Family::Titanium, 'S', 37, 37,
         byRule(1370e6, 0.21), Source::Handbook},
        {"NiCr22Mo9Nb", "NiCr22Mo9Nb", "Inconel 625, Alloy 625, N06625", "2.4856", Family::Nickel, 'S', 33, 33,
         byRule(2500e6, 0.22), Source::HandbookGroup},
        {"nickel", "", "Inconel 718, Alloy 718, N07718, Waspaloy", "NiCr19Fe19Nb5Mo3, 2.4668", Family::Nickel, 'S', 34,
         34, byRule(3200e6, 0.24), Source::HandbookGroup},
    }};
    return list;
}

const Material* listedMaterial(const std::optional<Kienzle>& law)
{
    const std::span<const Material> all = materials();
    const auto found = std::ranges::find_if(all, [&](const Material& one) { return one.law == law; });
    return found == all.end() ? nullptr : &*found;
}

Interval usualCuttingSpeeds(MaterialFamily family)
{
    // These are in m/min and in the order of the families. They lie within the ranges of tool makers' catalogues.
    constexpr std::array<Interval, 12> speeds{{{140, 320},
                                               {140, 320},
                                               {110, 250},
                                               {110, 220},
                                               {110, 180},
                                               {80, 150},
                                               {80, 180},
                                               {90, 250},
                                               {200, 500},
                                               {150, 350},
                                               {30, 70},
                                               {25, 50}}};
    return speeds.at(static_cast<std::size_t>(family)).scaled(1.0 / 60);
}

} // namespace stillcut
