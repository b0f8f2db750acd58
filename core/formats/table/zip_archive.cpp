#include "core/formats/table/zip_archive.h"

#include "core/text/files.h"
#include "core/text/text.h"

#include <minizip/unzip.h>

namespace stillcut {
namespace {

/// Lets minizip read from a buffer as from a file.
zlib_filefunc64_def accessTo(QBuffer& buffer)
{
    zlib_filefunc64_def access{};
    access.opaque = &buffer;
    access.zopen64_file = [](voidpf self, const void*, int) { return self; };
    access.zread_file = [](voidpf self, voidpf, void* target, uLong size) {
        return static_cast<uLong>(std::max<qint64>(
            static_cast<QBuffer*>(self)->read(static_cast<char*>(target), static_cast<qint64>(size)), 0));
    };
    access.ztell64_file = [](voidpf self, voidpf) { return static_cast<ZPOS64_T>(static_cast<QBuffer*>(self)->pos()); };
    access.zseek64_file = [](voidpf self, voidpf, ZPOS64_T offset, int origin) -> long {
        auto* device = static_cast<QBuffer*>(self);
        const qint64 start =
            origin == ZLIB_FILEFUNC_SEEK_SET ? 0 : (origin == ZLIB_FILEFUNC_SEEK_CUR ? device->pos() : device->size());
        return offset <= static_cast<ZPOS64_T>(device->size() - start) &&
                       device->seek(start + static_cast<qint64>(offset))
                   ? 0
                   : -1;
    };
    access.zclose_file = [](voidpf, voidpf) { return 0; };
    access.zerror_file = [](voidpf, voidpf) { return 0; };
    return access;
}

[[noreturn]] void failToUnzip()
{
    throw InputError(Text::tr("The compressed file is damaged or cut short."));
}

} // namespace

ZipArchive::ZipArchive(const QByteArray& bytes) : m_archive(nullptr, &unzClose)
{
    m_bytes.setData(bytes);
    m_bytes.open(QIODevice::ReadOnly);
    zlib_filefunc64_def access = accessTo(m_bytes);
    m_archive.reset(unzOpen2_64("", &access));
    if (!m_archive) {
        failToUnzip();
    }
}

std::optional<QByteArray> ZipArchive::read(const QString& name)
{
    constexpr int ignoringCase = 2;
    if (unzLocateFile(m_archive.get(), name.toUtf8().constData(), ignoringCase) != UNZ_OK) {
        return std::nullopt;
    }
    unz_file_info64 info{};
    if (unzGetCurrentFileInfo64(m_archive.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) {
        failToUnzip();
    }
    // The library expands no more than the size that the entry declares.
    m_expanded += static_cast<qint64>(std::min<ZPOS64_T>(info.uncompressed_size, largestFile + 1));
    checkExpandedSize(m_expanded);
    if (unzOpenCurrentFile(m_archive.get()) != UNZ_OK) {
        failToUnzip();
    }
    QByteArray content(static_cast<qsizetype>(info.uncompressed_size), Qt::Uninitialized);
    const int count = unzReadCurrentFile(m_archive.get(), content.data(), static_cast<unsigned>(content.size()));
    if (unzCloseCurrentFile(m_archive.get()) != UNZ_OK || count != content.size()) {
        failToUnzip();
    }
    return content;
}

} // namespace stillcut
