#include "core/report/knock_summaries.h"

#include "core/modal/wall/wall.h"

namespace stillcut {
namespace {

constexpr double noticeableDeparture = 0.05;

QString describeSupportFactor(double factor, bool hasFurtherSupport)
{
    if (factor > 10) {
        return Text::tr("It is held as good as rigidly.");
    }
    if (factor < 0.5 && hasFurtherSupport) {
        return Text::
            tr("The tailstock or the rest has only %1 % of the assumed stiffness, so check how it bears on the part.")
                .arg(formatNumber(100 * factor, 2));
    }
    if (factor < 0.5) {
        return Text::tr("It is held with only %1 % of the assumed stiffness, so check that all is clean and tight.")
            .arg(formatNumber(100 * factor, 2));
    }
    return Text::tr("It is held with %1 % of the assumed stiffness.").arg(formatNumber(100 * factor, 2));
}

template <class Part>
QString describeKnockOfPart(const Part& part, UnitSystem units)
{
    const Knock& ring = part.knock->ring;
    const QString heard = (ring.stiffness ? Text::tr("Tap test at %1: %2.") : Text::tr("Knock at %1: %2."))
                              .arg(formatQuantity(*ring.length, Quantity::Length, units),
                                   describeRing(ring.frequency, ring.dampingRatio));
    if (!isKnocked(part)) {
        return heard + ' ' +
               Text::tr("Too much has changed since, so this is an estimate again, on the fitted supports.");
    }
    return departureOf(part) > noticeableDeparture
               ? heard + ' ' + Text::tr("It is carried over to the present dimensions, with wider spreads.")
               : heard;
}

} // namespace

QString nameOf(KnockPlace place, const Project& project)
{
    if (!place.cutter) {
        return Text::tr("Workpiece");
    }
    return project.cutters.size() == 1 ? Text::tr("Tool") : Text::tr("Cutter %1").arg(*place.cutter + 1);
}

QString describeHowToKnock(KnockPlace place, const Project& project)
{
    QString where = Text::tr("Rap the head of the tool from above, just behind the insert.");
    if (!place.cutter) {
        const Shaft& shaft = project.workpiece.shaft.value();
        where = hasWall(shaft) ? Text::tr("Rap the part where it is thin, as far from what holds it as you can.")
                               : Text::tr("Rap the part from the side, as far from what holds it as you can.");
        where += shaft.followRest ? ' ' + Text::tr("Open the follow rest first.") : QString();
    }
    return Text::tr(
               "Stop the spindle, and keep the tool clear of the part. %1 Use the plastic handle of a screwdriver, "
               "five times, a second apart. Hold the phone a hand's breadth away.")
        .arg(where);
}

QString describeRing(double frequency, double dampingRatio)
{
    return Text::tr("%1, damping ratio %2").arg(formatHertz(frequency), formatNumber(dampingRatio, 2));
}

QString describeDoubt(const RingChoice& choice, const ExpectedRings& expected)
{
    const QString pitch = formatHertz(choice.ring.value_or(Ring()).frequency);
    switch (choice.doubt) {
    case KnockDoubt::None:
        break;
    case KnockDoubt::NoKnock:
        return Text::tr("No knock was heard. Stop the spindle, hold the phone closer, and knock harder.");
    case KnockDoubt::NoRing:
        return Text::tr("No knock has a ring that stands out from the noise and the echo. Hold the phone closer, "
                        "switch off its noise suppression, and let the handle bounce off the part.");
    case KnockDoubt::Disagree:
        return Text::tr(
                   "The knocks disagree about the ring at %1. Check that nothing is loose, touch nothing, and knock "
                   "on one spot in one direction.")
            .arg(pitch);
    case KnockDoubt::Unclear:
        return Text::tr(
                   "The knocks ring at about %1, but there is too much echo or noise to tell the damping. Hold the "
                   "phone closer, open the door of the lathe, and switch off the pumps.")
            .arg(pitch);
    case KnockDoubt::Suppressed:
        return Text::tr("The recorder's noise suppression has cut the knocks short, so their damping would be far too "
                        "high. Switch it off, or use another app.");
    case KnockDoubt::TwoRings:
        return Text::tr("The knocks have two rings that could both be the part's, at %1 and at %2. Knock again with a "
                        "finger on the part: its own ring is the one that then goes dull.")
            .arg(pitch, formatHertz(choice.rival->frequency));
    case KnockDoubt::TooHigh:
        return Text::tr("The knocks ring at %1, but even on rigid supports this part could reach only %2. A dimension "
                        "or the material is wrong, or something else was struck.")
            .arg(pitch, formatHertz(rounded(expected.possible.high, 2)));
    case KnockDoubt::NoneNear:
        return Text::tr("The knocks ring at %1, but this part should ring near %2. Check its dimensions and that it is "
                        "clamped tightly. If they are right, knock where the part yields most.")
            .arg(pitch, formatHertz(rounded(expected.wallLeads ? *expected.wall : expected.bending, 2)));
    case KnockDoubt::Striker:
        return Text::tr("The ring at %1 lasts too long for a clamped part, so it is that of what you knocked with. "
                        "Knock with a plastic or wooden handle.")
            .arg(pitch);
    case KnockDoubt::Sideways:
        return Text::tr("At %1 the blade rings sideways, which says nothing of chatter. Knock on it from above.")
            .arg(pitch);
    case KnockDoubt::DampedBar:
        return Text::tr("A damped bar rings too briefly for a knock. Measure it by a tap test.");
    }
    return {};
}

QStringList describeRecordingOf(const Ring& ring, const KnockHearing& hearing)
{
    QStringList sentences;
    if (ring.isCutShort || hearing.hasAutomaticGain) {
        sentences += Text::tr("The decay is uneven, as it is if the recorder turns its gain down or suppresses noise. "
                              "Its slowest part is taken, with a wider spread.");
    } else if (hearing.hasDeadSilence) {
        sentences +=
            Text::tr("It is dead silent between the knocks. If the recorder suppresses noise, the damping may be two "
                     "or three times too high, so switch that off and knock again. The spread is widened.");
    } else if (hearing.isCompressed) {
        sentences += Text::tr("The recorder may have processed this sound, so the damping has a wider spread.");
    }
    if (ring.agreeing == 1) {
        sentences += Text::tr("This rests on a single knock, and five would be surer.");
    }
    return sentences;
}

QStringList describeKnock(const KnockedProject& knocked, KnockPlace place, UnitSystem units)
{
    const QString subject = place.cutter ? Text::tr("The tool rings at %1.")
                                         : (knocked.fit.isOfWall ? Text::tr("The wall rings at %1.")
                                                                 : Text::tr("The workpiece rings at %1."));
    QStringList sentences{subject.arg(describeRing(knocked.ring.frequency, knocked.ring.dampingRatio))};
    if (knocked.stiffness) {
        sentences += Text::tr("At the cut that makes a stiffness of %1.")
                         .arg(formatQuantity(*knocked.stiffness, Quantity::Stiffness, units, 2));
    }
    const double estimate = knocked.fit.isOfWall ? *knocked.expected.wall : knocked.expected.bending;
    sentences += Text::tr("By its dimensions alone it would ring at %1.").arg(formatHertz(rounded(estimate, 2)));
    if (!knocked.fit.isOfWall) {
        sentences += describeSupportFactor(knocked.fit.supports, knocked.expected.onSoftSupports.has_value());
    }
    if (!knocked.fit.isOfWall && knocked.ring.dampingRatio < 0.005) {
        sentences += Text::tr("That is very little damping for a clamped part. Make sure that it is not the ring of "
                              "what you knocked with.");
    }
    if (!knocked.fit.isOfWall && knocked.expected.wallLeads) {
        sentences +=
            Text::tr("This is the bending of the whole part. Its wall is more likely to chatter, and was not heard.");
    }
    return sentences;
}

QString describeKnockedParts(const Project& project)
{
    bool isTapped = false;
    double departure = 0;
    QStringList estimated;
    for (const KnockPlace place : knockPlacesOf(project)) {
        withPartAt(project, place, [&](const auto& part) {
            isTapped = isTapped || (isKnocked(part) && part.knock->ring.stiffness);
            departure = std::max(departure, isKnocked(part) ? departureOf(part) : 0);
            estimated += isKnocked(part) ? QStringList() : QStringList{nameOf(place, project)};
        });
    }
    QString grounds = Text::tr("Carried over from a tap test.");
    if (!isTapped) {
        grounds = departure > noticeableDeparture
                      ? Text::tr("Measured by a knock, and carried over to these dimensions.")
                      : Text::tr("Measured by a knock.");
    }
    return estimated.isEmpty() ? grounds : grounds + ' ' + Text::tr("Only estimated: %1.").arg(listOf(estimated));
}

QString describeKnockOn(const Holder& holder, UnitSystem units)
{
    return describeKnockOfPart(holder, units);
}

QString describeKnockOn(const Shaft& shaft, UnitSystem units)
{
    return describeKnockOfPart(shaft, units);
}

} // namespace stillcut
