#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QVBoxLayout;

namespace stillcut {

class Section;

/// Edits the cutters with their modes and measured responses, and the modes that they share.
class CutterEditor : public QWidget {
    Q_OBJECT

public:
    explicit CutterEditor(Document& document, QWidget* parent = nullptr);

signals:
    void importRequested(std::size_t cutter);
    void fitRequested(std::size_t cutter);
    void estimateRequested(std::size_t cutter, stillcut::HolderKind kind);

private:
    void build(QVBoxLayout& list);
    [[nodiscard]] QList<QWidget*> partsOf(std::size_t cutter);
    [[nodiscard]] Section* cutterSection(std::size_t cutter);
    [[nodiscard]] Section* modeSection(std::size_t cutter, std::size_t index, bool removable);
    [[nodiscard]] Section* measuredSection(std::size_t cutter, bool removable);
    [[nodiscard]] Section* sharedSection(std::size_t index);

    Document& m_document;
};

} // namespace stillcut
