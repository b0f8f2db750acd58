#pragma once

// The user's library of machines, tools and materials. Each entry is one JSON file that can be shared. Using an entry
// copies it into the project, which never refers to the library.

#include "core/model/project.h"

#include <QStringList>

namespace stillcut {

enum class Shelf { Machines, Tools, Materials };

struct LibraryEntry {
    Shelf shelf = Shelf::Machines;
    QString name;
    /// A project that has what the entry describes. The rest of it means nothing.
    Project content;
    QString path; ///< The file from which it was read, if any.
};

/// The machine, the tool or the material of a project under a name. Throws InputError if the name is empty or too long,
/// or if the project has nothing to keep.
[[nodiscard]] LibraryEntry entryOf(const Project& project, Shelf shelf, const QString& name);

/// Copies an entry into the project. A tool brings its operation if the project's is one that it cannot do.
void useEntry(Project& project, const LibraryEntry& entry);

/// The text of the entry's file, with any measurement embedded.
[[nodiscard]] QByteArray formatEntry(const LibraryEntry& entry);

/// Reads an entry of any shelf. Throws InputError with the file and the key.
[[nodiscard]] LibraryEntry loadEntry(const QString& path);

[[nodiscard]] QString shelfFolder(Shelf shelf);
/// The file in that folder for an entry of this name.
[[nodiscard]] QString entryPath(Shelf shelf, const QString& name);
/// Writes the entry to its file there. Throws InputError.
void keepEntry(const LibraryEntry& entry);

struct ShelfContents {
    std::vector<LibraryEntry> entries; ///< They are sorted by name.
    QStringList problems;              ///< These say why other files in the folder could not be read.
};

[[nodiscard]] ShelfContents readShelf(Shelf shelf);

} // namespace stillcut
