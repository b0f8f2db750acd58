#pragma once

#include "core/model/project.h"
#include "core/numerics/cache.h"
#include "core/text/units.h"

#include <QObject>
#include <QStringList>
#include <QUndoStack>

#include <functional>

namespace stillcut {

/// The open project, its file and its undo history. Every change passes through `edit`.
class Document : public QObject {
    Q_OBJECT

public:
    /// Another set-up, with which the project is compared. It is not saved.
    struct Rival {
        QString name;
        Project project;
        bool isChosen = true; ///< Whether the user chose it, so that nothing else may replace it.
    };

    explicit Document(Project project, QObject* parent = nullptr);
    ~Document() override;
    Q_DISABLE_COPY_MOVE(Document)

    [[nodiscard]] const Project& project() const { return m_project; }
    /// Empty until the project has been saved.
    [[nodiscard]] const QString& path() const { return m_path; }
    /// The measurement files from which the project was loaded or imported. Saving may replace none of them.
    [[nodiscard]] const QStringList& sourceFiles() const { return m_sourceFiles; }
    /// The source files and the project's own file. An export may replace none of them.
    [[nodiscard]] QStringList inputFiles() const;
    [[nodiscard]] bool isModified() const { return !m_scratch && !m_undo.isClean(); }
    /// Whether it has neither a file nor a history, so that replacing it loses nothing.
    [[nodiscard]] bool isUntouched() const { return m_path.isEmpty() && m_undo.count() == 0 && m_undo.isClean(); }
    [[nodiscard]] QUndoStack& undoStack() { return m_undo; }
    [[nodiscard]] UnitSystem units() const { return m_units; }
    [[nodiscard]] const std::optional<Rival>& rival() const { return m_rival; }

    /// The results that its jobs share. A job that is still running keeps it alive.
    [[nodiscard]] const std::shared_ptr<Cache>& cache() const { return m_cache; }

    /// One undoable step. Throws InputError, and changes nothing, if the result would be inconsistent.
    void edit(const QString& description, const std::function<void(Project&)>& change);
    /// The same for a change that is known to be made on the lathe too, so that no test cut is put in question.
    void changeSetUp(const QString& description, const Project& changed);
    /// Like `edit`, but merged with the edits of that description before it, back to the last `endGesture`.
    void editContinuously(const QString& description, const std::function<void(Project&)>& change);
    /// Has `rule` complete every later edit, given the project as edited and as it was.
    void setRule(std::function<void(Project&, const Project&)> rule) { m_rule = std::move(rule); }
    /// Calls `show` now, and after every change for as long as `context` lives.
    void follow(const QObject* context, const std::function<void()>& show) const;
    void endGesture() { ++m_gesture; }

    /// Starts afresh with another project.
    void replace(Project project, const QString& path, const QStringList& sourceFiles = {});
    /// The files stay sources until the project is replaced, even if their import is undone.
    void addSourceFiles(const QStringList& paths);
    /// Says that the project is only for playing with, so that its changes need no saving. That holds until it is saved
    /// or replaced.
    void markAsScratch() { m_scratch = true; }
    /// Throws InputError if the file is a source, cannot be written or would be too large to open. It then leaves the
    /// file and the document as they were.
    void saveAs(const QString& path);
    void setUnits(UnitSystem units);
    /// The rival stays until the project is replaced.
    void setRival(Rival rival);

signals:
    /// The project or the units changed.
    void changed();
    /// What follows has little to do with what was shown, so views should forget their zoom. Precedes `changed`.
    void replaced();
    /// Another job has taken the place of this one, so the files that belonged to it should close. Precedes `replaced`.
    void jobReplaced();
    /// The path or the modified state changed.
    void statusChanged();
    void rivalChanged();

private:
    class Edit;

    void push(const QString& description, Project edited);

    Project m_project;
    QString m_path;
    QStringList m_sourceFiles;
    UnitSystem m_units = UnitSystem::Metric;
    std::function<void(Project&, const Project&)> m_rule;
    std::optional<Rival> m_rival;
    std::shared_ptr<Cache> m_cache = std::make_shared<Cache>();
    QUndoStack m_undo;
    int m_gesture = 0;
    bool m_scratch = false;
};

} // namespace stillcut
