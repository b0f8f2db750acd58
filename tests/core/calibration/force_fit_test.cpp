#include "core/assessment/load.h"
#include "core/formats/project/force_rows.h"
#include "core/formats/project/project_file.h"
#include "core/report/learning_summaries.h"
#include "core/schema/project_edits.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

using namespace stillcut;
using namespace stillcut::testing;

class ForceFitTest : public QObject {
    Q_OBJECT

    /// The textbook force of a straight edge at 90°, with the feed and the depth in millimetres.
    static double byKienzle(double constant, double exponent, double feed, double depth)
    {
        return constant * depth * std::pow(feed, 1 - exponent);
    }

    static QString problemWith(const QString& text)
    {
        return errorOf([&] {
            return describeForceFit(fitForces(parseForceRows(text.toUtf8(), UnitSystem::Metric), petrakov()), {});
        });
    }

private slots:
    void forcesAndPowerGiveTheSameConstants()
    {
        QString forces = "Forces in May\r\n\r\nfeed_mm_per_rev;Depth [mm];cutting_force_n;feed_force_n;Remarks\r\n";
        QString power = "Depth (in)\tFeed (in/rev)\tspeed_rpm\tdiameter_mm\tpower_hp\tidle_power_kw\n";
        for (const double feed : {0.1, 0.2, 0.4}) {
            const double force = byKienzle(2100, 0.26, feed, 2);
            forces +=
                QString("%1;2;%2;%3;dry\r\n").arg(feed).arg(force).arg(byKienzle(390, 0.7, feed, 2)).replace('.', ',');
            power += QString("%1\t%2\t800\t50\t%3\t0.9\n")
                         .arg(2 / 25.4)
                         .arg(feed / 25.4)
                         .arg((900 + force * pi * 0.05 * 800 / 60) / 745.7);
        }
        const ForceFit measured = fitForces(parseForceRows(forces.toUtf8(), {}), petrakov());
        const ForceFit inferred = fitForces(parseForceRows(power.toUtf8(), {}), petrakov());
        for (const ForceFit& fit : {measured, inferred}) {
            VERIFY_CLOSE(fit.cutting.constant, 2100e6, 1e-4);
            VERIFY_CLOSE(fit.cutting.exponent, 0.26, 1e-3);
        }
        VERIFY_CLOSE(measured.feed.value().constant, 390e6, 1e-4);
        VERIFY_CLOSE(measured.feed.value().exponent, 0.7, 1e-4);
        QVERIFY(!inferred.feed && measured.spread >= 0.05 && inferred.spread > 0.2);
    }

    void theProjectReproducesTheForcesWithItsOwnEdge()
    {
        Project project = boringBar(3);
        std::vector<ForceReading> readings;
        for (const double feed : {0.05 * mm, 0.1 * mm, 0.3 * mm}) {
            project.operation.feed = feed;
            readings.push_back({feed, 0.6 * mm, meanForce(project, 0.6 * mm)});
        }
        const ForceFit fit = fitForces(readings, project);
        chooseOwnMaterial(project, ownMaterial("Batch <7>", fit.law(), fit.spread));
        const Project saved = parseProject(formatProject(project)).project;
        QCOMPARE(saved.cutting.materialName, "Batch <7>");
        VERIFY_CLOSE(meanForce(saved, 0.6 * mm).value(), readings.back().cuttingForce.value(), 1e-3);
        VERIFY_CLOSE(saved.uncertainty.value().coefficient, fit.spread, 0.05);
        chooseMaterial(project, 1);
        QVERIFY(project.cutting.materialName.empty());
    }

    void theSpreadsAreThoseOfRepeatedFits()
    {
        Random random(1);
        double constantMiss = 0;
        double constantSaid = 0;
        double exponentMiss = 0;
        double exponentSaid = 0;
        for (int fit = 0; fit < 1000; ++fit) {
            std::vector<ForceReading> readings;
            for (const double feed : evenlySpaced({0.08, 0.4}, 30)) {
                readings.push_back({feed * mm, mm, byKienzle(2000, 0.25, feed, 1) * random.spread(0.9, 1 / 0.9)});
            }
            const FittedLaw law = fitForces(readings, petrakov()).cutting;
            constantMiss += std::pow(std::log(law.constant / 2000e6), 2);
            constantSaid += std::pow(law.constantSpread, 2);
            exponentMiss += std::pow(law.exponent - 0.25, 2);
            exponentSaid += std::pow(law.exponentError, 2);
        }
        VERIFY_CLOSE(std::sqrt(constantSaid), std::sqrt(constantMiss), 0.1);
        VERIFY_CLOSE(std::sqrt(exponentSaid), std::sqrt(exponentMiss), 0.1);
    }

    void badTablesAreRefusedByCause()
    {
        VERIFY_CONTAINS(problemWith("0.1\t1\t400\n0.2\t1\t650"), "at least 3 readings");
        VERIFY_CONTAINS(problemWith("0.2\t1\t650\n0.2\t2\t1300\n0.22\t1\t700"), "too close together");
        VERIFY_CONTAINS(problemWith("0.1\t1\t900\n0.2\t1\t650\n0.4\t1\t400"), "no material does");
        VERIFY_CONTAINS(problemWith("0.1\t1\t0.4\n0.2\t1\t0.65\n0.4\t1\t1.1"), "Check their units");
        VERIFY_CONTAINS(problemWith("0.1\t1\t400\n0.2\t1\tmuch"), "Row 2: Cutting force (N): \"much\" is not a number");
        VERIFY_CONTAINS(problemWith("f\tap\tFc\n0.1\t1\t400"), "Row 2: The numbers need a row of headings");
        VERIFY_CONTAINS(problemWith("1\t1\t1,100"), "two ways");
        VERIFY_CONTAINS(problemWith("0.1\t1\t\t\t800\t50\t1\t1.2"), "above the idle power");
        VERIFY_CONTAINS(problemWith("0.1\t1\t\t\t800"), "Row 1: Give the feed");
        VERIFY_CONTAINS(problemWith("feed_mm_per_rev,depth_mm,cutting_force_kn"), "\"cutting_force_kn\" is not one of");
        VERIFY_CONTAINS(problemWith(QString("0.1,1,400\n").repeated(1001)), "at most 1000 rows");
    }
};

STILLCUT_TEST(ForceFitTest)
#include "force_fit_test.moc"
