#pragma once

#include <QBuffer>
#include <QString>

#include <memory>
#include <optional>

namespace stillcut {

/// A ZIP archive in memory. All that is read from it together may expand to the size of the largest file allowed.
class ZipArchive {
public:
    /// Throws InputError if the bytes are no archive.
    explicit ZipArchive(const QByteArray& bytes);

    /// The content of an entry, or nothing if there is none of that name. Throws InputError if it is damaged or
    /// encrypted, or expands beyond the limit.
    [[nodiscard]] std::optional<QByteArray> read(const QString& name);

private:
    QBuffer m_bytes;
    std::unique_ptr<void, int (*)(void*)> m_archive;
    qint64 m_expanded = 0;
};

} // namespace stillcut
