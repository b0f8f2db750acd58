#include "core/formats/project/part_reader.h"

#include "core/modal/knock_fit.h"
#include "core/schema/consistency.h"

namespace stillcut {
namespace {

/// A beam's own keys and those of its clamp share one object.
template <class Owner>
Owner readClamped(const JsonReader& json, const QStringList& otherKeys)
{
    auto owner = json.fields<Owner>(otherKeys + keysOf<Clamp>());
    owner.clamp = json.fields<Clamp>(otherKeys + keysOf<Owner>());
    owner.solid = json["material"].choiceOr(owner.solid);
    return owner;
}

/// A knock is fitted to the part on which it was made. Unless the file describes that, it is the present one at the
/// knock's length.
template <class Part>
void readKnock(Part& part, const JsonReader& json, Part (*readPart)(const JsonReader&))
{
    if (!json.exists()) {
        return;
    }
    auto ring = json.fields<Knock>({"made_on", "axis"});
    ring.axis = readAxis(json);
    const Part madeOn = json["made_on"].ifPresent(readPart).value_or(part);
    part.knock = fitKnock(madeOn, ring);
    if (!part.knock) {
        json.fail(Text::tr("No clamp and no support would make this part ring as the knock says. Check the dimensions, "
                           "and the length at which the knock was made."));
    }
}

} // namespace

std::optional<MachineAxis> readAxis(const JsonReader& owner)
{
    if (!owner["axis"].exists()) {
        return std::nullopt;
    }
    if (owner["angle_deg"].exists()) {
        owner.fail(Text::tr("Give either \"axis\" or \"angle_deg\", and not both."));
    }
    return owner["axis"].choice<MachineAxis>();
}

Holder readHolder(const JsonReader& json)
{
    auto holder = readClamped<Holder>(json, {"kind", "section", "material", "absorber", "knock"});
    holder.absorber = json["absorber"].ifPresent(readFields<Absorber>);
    holder.kind = json["kind"].choiceOr(holder.kind);
    holder.section = json["section"].choiceOr(usualSection(holder.kind));
    json.checked([&] { checkConsistent(holder); });
    if (holder.absorber && json["knock"].exists() && !json["knock"]["made_on"].exists()) {
        json["knock"].fail(Text::tr("A damped bar rings too briefly for a knock. Measure it by a tap test."));
    }
    readKnock(holder, json["knock"], readHolder);
    return holder;
}

Shaft readShaft(const JsonReader& json)
{
    auto shaft = readClamped<Shaft>(json, {"steps", "support", "material", "knock"});
    shaft.support = json["support"].choiceOr(shaft.support);
    shaft.steps = mapped<std::vector<ShaftStep>>(json["steps"].elements(1, mostShaftSteps), readFields<ShaftStep>);
    json.checked([&] { checkConsistent(shaft); });
    readKnock(shaft, json["knock"], readShaft);
    return shaft;
}

} // namespace stillcut
