#pragma once

#include "ui/document/document.h"

#include <QFrame>

namespace stillcut {

/// A bar that asks whether an edit has changed the lathe or only its description. It shows while test cuts wait for the
/// answer.
class SetUpQuestion : public QFrame {
    Q_OBJECT

public:
    explicit SetUpQuestion(Document& document);
};

} // namespace stillcut
