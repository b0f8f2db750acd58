#include "core/formats/project/library.h"
#include "core/formats/project/project_file.h"
#include "core/formats/project/test_cut_rows.h"
#include "core/schema/usual_jobs.h"
#include "core/text/files.h"
#include "tests/support/checks.h"
#include "tests/support/projects.h"

#include <QSettings>
#include <QTemporaryDir>

using namespace stillcut;
using namespace stillcut::testing;

class LibraryTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    LibraryEntry loaded(const QByteArray& text)
    {
        writeFile(m_folder.filePath("shared.json"), text);
        return loadEntry(m_folder.filePath("shared.json"));
    }

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("Stillcut");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
        QSettings().setValue("dataFolder", m_folder.filePath("data"));
    }

    void aToolComesBackAsAProjectWouldSaveIt_data() { addSeeds(12); }
    void aToolComesBackAsAProjectWouldSaveIt()
    {
        QFETCH(int, seed);
        Random random(seed);
        Project source =
            seed % 3 == 0 ? random.estimate() : random.withGeometry(seed % 3 == 1 ? random.project() : random.head());
        const auto table = std::make_shared<const ReceptanceTable>(tabulated({random.mode()}, 20, 4000));
        source.cutters[0].measured = MeasuredResponse{table, "tap", {20, 4000}};
        source.insert.maxDepth = 3 * mm;

        Project target = source;
        target.cutters = petrakov().cutters;
        target.sharedModes.clear();
        target.tool.reset();
        target.insert = {};
        useEntry(target, loaded(formatEntry(entryOf(source, Shelf::Tools, "Stahl Ø25"))));
        QCOMPARE(formatProject(target), formatProject(parseProject(formatProject(source)).project));
    }

    void aMachineAndAMaterialBringOnlyThemselves()
    {
        Project source = boringBar(6);
        source.machine = {.maxRpm = 2000, .power = 7500, .speeds = {500, 1000}};
        source.planning.dialect = Dialect::Haas;
        Project target = petrakov();
        useEntry(target, loaded(formatEntry(entryOf(source, Shelf::Machines, "Old lathe"))));
        Project expected = petrakov();
        expected.machine = source.machine;
        expected.planning.dialect = Dialect::Haas;
        QVERIFY(target == expected);

        target = usualJob(UnitSystem::Metric);
        useEntry(
            target,
            loaded(
                R"({"format": "stillcut-material", "name": "Light", "kc_n_per_mm2": 650, "mc": 0.2, "spread": 0.1})"));
        QCOMPARE(target.cutting.material->cutting, 650e6);
        QCOMPARE(target.cutting.materialName, "Light");
        QVERIFY(target.workpiece.shaft->solid == Solid::Aluminium);

        Project titanium = target;
        titanium.workpiece.shaft->solid = Solid::Titanium;
        useEntry(target, loaded(formatEntry(entryOf(titanium, Shelf::Materials, "Own"))));
        QVERIFY(target.workpiece.shaft->solid == Solid::Titanium);
    }

    void aBoringBarMakesTheOperationBoring()
    {
        Project target = petrakov();
        useEntry(target, entryOf(boringBar(5), Shelf::Tools, "Bar"));
        QVERIFY(target.operation.kind == OperationKind::Boring);
        target.operation.kind = OperationKind::Facing;
        useEntry(target, entryOf(petrakov(), Shelf::Tools, "Shank"));
        QVERIFY(target.operation.kind == OperationKind::Facing);
    }

    void aShelfHoldsAnyNameAndNamesWhatItCannotRead()
    {
        const QStringList names{"../../up", "a/b:c*", "CON", "Ø25 刀", "Zeta"};
        for (const QString& name : names) {
            keepEntry(entryOf(boringBar(5), Shelf::Tools, name));
        }
        writeFile(shelfFolder(Shelf::Tools) + "/broken.json", "{ nonsense");
        writeFile(shelfFolder(Shelf::Tools) + "/stray.json",
                  formatEntry(entryOf(boringBar(5), Shelf::Materials, "C45")));
        const ShelfContents shelf = readShelf(Shelf::Tools);
        QStringList found;
        for (const LibraryEntry& entry : shelf.entries) {
            found += entry.name;
        }
        QCOMPARE(found, (QStringList{"../../up", "a/b:c*", "CON", "Zeta", "Ø25 刀"}));
        VERIFY_CONTAINS(shelf.problems.value(0), "broken.json: line 1");
        VERIFY_CONTAINS(shelf.problems.value(1), "stray.json: This file belongs in");
    }

    void aBadEntryIsRefusedWithItsKey()
    {
        const auto refusal = [this](const QByteArray& members) {
            return errorOf([&] { return loaded(R"({"name": "x", "version": 1, )" + members + '}'); });
        };
        VERIFY_CONTAINS(refusal(R"("format": "stillcut-machine")"), "machine: This key is required");
        VERIFY_CONTAINS(refusal(R"("format": "stillcut-machine", "machine": {"max_rpm": -1})"), "machine.max_rpm: -1");
        VERIFY_CONTAINS(refusal(R"("format": "stillcut-machine", "machine": {"max_rpm": 90}, "cutters": [])"),
                        "cutters");
        VERIFY_CONTAINS(refusal(R"("format": "stillcut-tool", "cutters": [{"holder": {"size_mm": 20}}])"),
                        "cutters[0].holder.overhang_mm");
        VERIFY_CONTAINS(refusal(R"("format": "stillcut")"), "stillcut-machine");
        VERIFY_CONTAINS(errorOf([] { return entryOf(petrakov(), Shelf::Machines, "x"); }), "no limits of a machine");
        VERIFY_CONTAINS(errorOf([] { return entryOf(petrakov(), Shelf::Materials, "x"); }), "bare force coefficient");
        VERIFY_CONTAINS(errorOf([] { return entryOf(chuckedShaft(0.2), Shelf::Tools, "x"); }), "no tool to keep");
        VERIFY_CONTAINS(errorOf([] { return entryOf(petrakov(), Shelf::Tools, " "); }), "Give a name");
    }

    void aTableOfTestCutsKeepsTheUnitOfItsTitle()
    {
        VERIFY_CLOSE(parseTestCuts("Speed,Depth (in),Outcome\n900,0.1,stable", UnitSystem::Metric)[0].depth, 2.54 * mm,
                     1e-12);
        VERIFY_CLOSE(parseTestCuts("rpm,depth（mm）,outcome\n900,2,chatter", UnitSystem::Inch)[0].depth, 2 * mm, 1e-12);
        VERIFY_CLOSE(parseTestCuts("rpm,depth_mm,outcome\n900,2,chatter", UnitSystem::Inch)[0].depth, 2 * mm, 1e-12);
        VERIFY_CLOSE(parseTestCuts("rpm,depth,outcome\n900,0.1,chatter", UnitSystem::Inch)[0].depth, 2.54 * mm, 1e-12);
    }
};

STILLCUT_TEST(LibraryTest)
#include "library_test.moc"
