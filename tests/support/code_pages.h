#pragma once

#include <QTest>

namespace stillcut::testing {

/// One data row for each code page, with a `phrase` and the bytes that it is `written` as.
inline void addPhrasesInCodePages()
{
    QTest::addColumn<QString>("phrase");
    QTest::addColumn<QByteArray>("written");
    const auto row = [](const char* name, const char* phrase, const char* hex) {
        QTest::newRow(name) << QString(phrase) << QByteArray::fromHex(hex);
    };
    row("Windows-1252", "Maß Ø30 – größer", "4d61df20d833302096206772f6df6572");
    row("Windows-1251", "Чистовая обработка вала резцом",
        "d7e8f1f2eee2e0ff20eee1f0e0e1eef2eae020e2e0ebe020f0e5e7f6eeec");
    row("KOI8-U", "Чорнове точіння валу новим різцем",
        "fecfd2cecfd7c520d4cfdea6ceced120d7c1ccd520cecfd7c9cd20d2a6dac3c5cd");
    row("GBK", "车刀的频率响应测量", "b3b5b5b6b5c4c6b5c2cacfecd3a6b2e2c1bf");
    row("Shift-JIS", "バイトの周波数応答を表示する", "836f8343836782cc8efc94679094899e939a82f0955c8ea682b782e9");
}

} // namespace stillcut::testing
