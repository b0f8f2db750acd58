#pragma once

// What the files are that the user drops on the window or names on its command line.

#include <QStringList>

namespace stillcut {

struct DroppedFiles {
    QStringList projects;
    QStringList entries; ///< These are machines, tools and materials for the library.
    QStringList programs;
    QStringList recordings;
    QStringList testCuts;
    QStringList forces;
    /// Whatever is nothing else is taken for a measurement, whose reader says why it is none.
    QStringList measurements;

    /// Whether there are more files of a kind than can be open at once.
    [[nodiscard]] bool areTooMany() const
    {
        return std::max({projects.size(), programs.size(), recordings.size(), forces.size()}) > 1;
    }
};

/// Sorts files by their content. A table or a lossless sound of several channels may be a tap test or a recording of a
/// cut, and counts as a recording if the user `isListening`.
[[nodiscard]] DroppedFiles sortFiles(const QStringList& paths, bool isListening);

/// Whether a file can be read and holds sound or video.
[[nodiscard]] bool isSound(const QString& path);

} // namespace stillcut
