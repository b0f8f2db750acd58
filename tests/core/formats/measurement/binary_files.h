#pragma once

// Writers for the binary formats, made from their specifications and without the libraries that read them.

#include <QByteArray>
#include <QDataStream>
#include <QIODevice>

#include <array>
#include <complex>
#include <vector>

namespace stillcut::testing {

template <class... Numbers>
QByteArray littleEndian(Numbers... numbers)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

inline quint32 sizeOf(const QByteArray& bytes)
{
    return static_cast<quint32>(bytes.size());
}

/// A WAV file of 24-bit samples with a full scale of one. `coding` is 1 for plain samples.
inline QByteArray wavFile(const std::vector<std::vector<double>>& channels, quint32 rate, quint16 coding = 1)
{
    QByteArray data;
    for (std::size_t i = 0; i < channels.front().size(); ++i) {
        for (const std::vector<double>& channel : channels) {
            const auto sample = static_cast<quint32>(std::lround(channel[i] * (1 << 23)));
            for (const unsigned shift : {0U, 8U, 16U}) {
                data += static_cast<char>(sample >> shift);
            }
        }
    }
    const auto count = static_cast<quint16>(channels.size());
    return "RIFF" + littleEndian(sizeOf(data) + 36) + "WAVEfmt " +
           littleEndian(quint32{16}, coding, count, rate, rate * count * 3, static_cast<quint16>(count * 3),
                        quint16{24}) +
           "data" + littleEndian(sizeOf(data)) + data;
}

inline QByteArray matElement(quint32 type, const QByteArray& data)
{
    return littleEndian(type, sizeOf(data)) + data + QByteArray((8 - data.size() % 8) % 8, '\0');
}

inline QByteArray matArray(quint32 flags, const QByteArray& name, quint32 rows, quint32 columns,
                           const QByteArray& content)
{
    return matElement(14, matElement(6, littleEndian(flags, quint32{0})) + matElement(5, littleEndian(rows, columns)) +
                              matElement(1, name) + content);
}

/// A matrix of doubles, stored column after column. It is complex if it has imaginary parts.
inline QByteArray matNumbers(const QByteArray& name, const std::vector<double>& real, quint32 columns = 1,
                             const std::vector<double>& imaginary = {})
{
    const auto part = [](const std::vector<double>& values) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        for (const double value : values) {
            stream << value;
        }
        return values.empty() ? QByteArray() : matElement(9, bytes);
    };
    return matArray(imaginary.empty() ? 6 : 0x806, name, static_cast<quint32>(real.size()) / columns, columns,
                    part(real) + part(imaginary));
}

inline QByteArray matText(const QByteArray& name, const QByteArray& text)
{
    return matArray(4, name, 1, sizeOf(text), matElement(16, text));
}

inline QByteArray matStruct(const QByteArray& name, const QList<std::pair<QByteArray, QByteArray>>& fields)
{
    QByteArray names;
    QByteArray values;
    for (const auto& field : fields) {
        names += field.first.leftJustified(32, '\0');
        values += field.second;
    }
    return matArray(2, name, 1, 1, littleEndian(quint32{0x40005}, quint32{32}) + matElement(1, names) + values);
}

inline QByteArray matCompressed(const QByteArray& variable)
{
    const QByteArray stream = qCompress(variable, 1).mid(4);
    return littleEndian(quint32{15}, sizeOf(stream)) + stream;
}

inline QByteArray matFile(const QByteArray& variables, quint16 version = 0x100)
{
    return QByteArray("MATLAB 5.0 MAT-file").leftJustified(116) + QByteArray(8, '\0') + littleEndian(version) + "IM" +
           variables;
}

inline quint32 checksumOf(const QByteArray& bytes)
{
    std::array<quint32, 256> table{};
    for (quint32 i = 0; i < table.size(); ++i) {
        table[i] = i;
        for (int bit = 0; bit < 8; ++bit) {
            table[i] = (table[i] >> 1U) ^ ((table[i] & 1U) * 0xEDB88320U);
        }
    }
    quint32 sum = ~0U;
    for (const char byte : bytes) {
        sum = table[(sum ^ static_cast<quint8>(byte)) & 0xFFU] ^ (sum >> 8U);
    }
    return ~sum;
}

/// A ZIP archive of names and contents. If `declared` is given, every entry claims to expand to that size.
inline QByteArray zipFile(const QList<std::pair<QByteArray, QByteArray>>& entries, quint32 declared = 0)
{
    QByteArray body;
    QByteArray directory;
    for (const auto& entry : entries) {
        const QByteArray packed = qCompress(entry.second).mid(6).chopped(4);
        const QByteArray facts = littleEndian(quint16{20}, quint16{0}, quint16{8}, quint32{0}, checksumOf(entry.second),
                                              sizeOf(packed), declared > 0 ? declared : sizeOf(entry.second),
                                              static_cast<quint16>(entry.first.size()), quint16{0});
        directory += "PK\x01\x02" + littleEndian(quint16{20}) + facts + QByteArray(10, '\0') +
                     littleEndian(sizeOf(body)) + entry.first;
        body += "PK\x03\x04" + facts + entry.first + packed;
    }
    const auto count = static_cast<quint16>(entries.size());
    return body + directory + "PK\x05\x06" +
           littleEndian(quint32{0}, count, count, sizeOf(directory), sizeOf(body), quint16{0});
}

/// A workbook with a sheet for each text, whose cells are parted by tabs. As in Excel's own, empty cells are left out
/// and words are shared.
inline QByteArray workbookFile(const QByteArrayList& sheets)
{
    QList<std::pair<QByteArray, QByteArray>> entries;
    QByteArray listed;
    QByteArray related;
    QByteArray strings;
    int words = 0;
    for (const QByteArray& sheet : sheets) {
        QByteArray xml = "<worksheet><sheetData>";
        int row = 0;
        for (const QByteArray& line : sheet.split('\n')) {
            const QByteArray number = QByteArray::number(++row);
            xml += "<row r=\"" + number + "\">";
            char column = 'A' - 1;
            for (const QByteArray& cell : line.split('\t')) {
                bool isNumber = false;
                isNumber = std::isfinite(cell.toDouble(&isNumber)) && isNumber;
                const QByteArray start = "<c r=\"" + (++column + number) + '"';
                if (isNumber) {
                    xml += start + "><v>" + cell + "</v></c>";
                } else if (!cell.isEmpty()) {
                    strings += "<si><t>" + QString::fromUtf8(cell).toHtmlEscaped().toUtf8() + "</t></si>";
                    xml += start + " t=\"s\"><v>" + QByteArray::number(words++) + "</v></c>";
                }
            }
            xml += "</row>";
        }
        const QByteArray id = QByteArray::number(entries.size() + 1);
        entries.append({"xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>"});
        listed += "<sheet name=\"Sheet" + id + "\" r:id=\"r" + id + "\"/>";
        related += "<Relationship Id=\"r" + id + "\" Target=\"worksheets/sheet" + id + ".xml\"/>";
    }
    entries.append({"xl/workbook.xml", "<workbook><sheets>" + listed + "</sheets></workbook>"});
    entries.append({"xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>"});
    entries.append({"xl/sharedStrings.xml", "<sst>" + strings + "</sst>"});
    return zipFile(entries);
}

} // namespace stillcut::testing
