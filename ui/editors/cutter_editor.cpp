#include "ui/editors/cutter_editor.h"

#include "core/modal/trusted_band.h"
#include "core/model/head_edits.h"
#include "core/schema/consistency.h"
#include "core/schema/project_edits.h"
#include "ui/editors/choice_field.h"
#include "ui/editors/dynamic_form.h"
#include "ui/editors/form.h"
#include "ui/editors/setup_forms.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>
#include <QVBoxLayout>

namespace stillcut {
namespace {

DynamicForm::Outline outlineOf(const Project& project)
{
    DynamicForm::Outline outline{project.sharedModes.size(), project.hasGeometry() ? 1U : 0U,
                                 project.isEstimated() ? 1U : 0U};
    for (const Cutter& cutter : project.cutters) {
        outline.push_back(cutter.modes.size());
        for (const Mode& mode : cutter.modes) {
            outline.push_back(mode.direction ? 1 : 0);
        }
        outline.push_back(cutter.holder ? 1 : (cutter.standIn ? 2 : 0));
        outline.push_back(cutter.measured ? 1 + std::hash<std::string>()(cutter.measured->source) : 0);
    }
    for (const SharedMode& shared : project.sharedModes) {
        outline.push_back(shared.mode.direction ? 1 : 0);
    }
    return outline;
}

/// Returns starting values for a further mode, whose frequency is `frequencyFactor` times that of the last mode.
Mode modeBeside(const std::vector<Mode>& modes, double frequencyFactor)
{
    Mode mode = newProject().cutters.front().modes.front();
    if (!modes.empty()) {
        mode.frequency = parameterOf<Mode>("frequency_hz")
                             .range.clamp(rounded(frequencyFactor * modes.back().naturalFrequency(), 2));
        mode.stiffness = modes.back().stiffness;
    }
    return mode;
}

/// Offers the machine's axes in place of the angle, to a project that has tool geometry. A mode can also have any
/// direction between them.
template <class Locate>
void addAxisField(Section& section, Document& document, Locate locate)
{
    if (!document.project().hasGeometry()) {
        return;
    }
    constexpr bool isMode = std::is_same_v<std::decay_t<decltype(locate(document.project()))>, Mode>;
    const QStringList entries = QStringList{CutterEditor::tr("By its angle")} + labelsOf<MachineAxis>();
    const auto oblique = static_cast<int>(entries.size());
    const auto indexOf = [=](const Project& project) {
        int index = locate(project).axis ? 1 + static_cast<int>(*locate(project).axis) : 0;
        if constexpr (isMode) {
            index = locate(project).direction ? oblique : index;
        }
        return index;
    };
    const auto choose = [=](Project& project, int index) {
        locate(project).axis =
            index > 0 && index < oblique ? std::optional(static_cast<MachineAxis>(index - 1)) : std::nullopt;
        locate(project).angle = 0;
        if constexpr (isMode) {
            locate(project).direction = index == oblique ? std::optional(Vector3{1, 0, 1}) : std::nullopt;
        }
    };
    section.add(listField(document, "axis", CutterEditor::tr("Axis"),
                          isMode ? entries + QStringList{CutterEditor::tr("Oblique")} : entries, indexOf, choose));
    if constexpr (isMode) {
        if (locate(document.project()).direction) {
            addFields<Vector3>(
                section, document, [=](auto& project) -> auto& { return *locate(project).direction; },
                directionFields());
        }
    }
    auto* angle = section.findChild<QWidget*>("angle_deg");
    document.follow(angle, [=, &document] { angle->setEnabled(indexOf(document.project()) == 0); });
}

void addCutter(Project& project)
{
    copyCutter(project, project.cutters.size() - 1);
}

template <class Element>
void eraseAt(std::vector<Element>& elements, std::size_t index)
{
    elements.erase(elements.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace

CutterEditor::CutterEditor(Document& document, QWidget* parent) : QWidget(parent), m_document(document)
{
    (new QVBoxLayout(this))->setContentsMargins({});
    layout()->addWidget(new DynamicForm(document, outlineOf, [this](QVBoxLayout& list) { build(list); }));
}

void CutterEditor::build(QVBoxLayout& list)
{
    const Project& shown = m_document.project();
    const std::size_t cutters = shown.cutters.size();
    for (QWidget* part : cutters == 1 ? partsOf(0) : QList<QWidget*>()) {
        list.addWidget(part);
    }
    for (std::size_t i = 0; cutters > 1 && i < cutters; ++i) {
        list.addWidget(cutterSection(i));
    }
    for (std::size_t i = 0; i < shown.sharedModes.size(); ++i) {
        list.addWidget(sharedSection(i));
    }

    if (cutters == 1) {
        return;
    }
    QPushButton* another = editButton(m_document, tr("Add Cutter"), addCutter);
    another->setEnabled(cutters < mostCutters);
    QPushButton* shared = editButton(m_document, tr("Add Shared Mode"), [](Project& project) {
        project.sharedModes.push_back(
            {modeBeside(project.cutters.front().modes, 0.6), std::vector(project.cutters.size(), 1.0)});
    });
    shared->setToolTip(tr("A mode of the turret or slide, which moves several cutters at once"));
    list.addWidget(rowOf({another, shared}));
}

QList<QWidget*> CutterEditor::partsOf(std::size_t cutter)
{
    const Project& shown = m_document.project();
    const std::size_t modes = shown.cutters[cutter].modes.size();
    const bool measured = shown.cutters[cutter].measured.has_value();
    const bool removable = modes + (measured ? 1 : 0) + shown.sharedModes.size() + (shown.isEstimated() ? 1 : 0) > 1;
    QList<QWidget*> parts;
    if (shown.cutters[cutter].holder) {
        Section* holder = holderSection(m_document, cutter);
        editOnClick(holder->addButton(tr("Remove"), tr("Remove the estimate")), m_document, tr("Remove Estimate"),
                    [cutter](Project& project) { project.cutters[cutter].holder.reset(); });
        parts += holder;
    }
    if (shown.cutters[cutter].standIn) {
        parts += standInSection(m_document, cutter);
    }
    if (measured) {
        parts += measuredSection(cutter, removable);
    }
    for (std::size_t i = 0; i < modes; ++i) {
        parts += modeSection(cutter, i, removable);
    }
    auto* get = new QPushButton(tr("Another Tool or a Tap Test"));
    auto* ways = new QMenu(get);
    ways->addAction(tr("From a Measurement or Tap Test…"), this, [this, cutter] { emit importRequested(cutter); });
    ways->addAction(tr("Estimate a Boring Bar…"), this,
                    [this, cutter] { emit estimateRequested(cutter, HolderKind::BoringBar); });
    ways->addAction(tr("Estimate a Tool Shank…"), this,
                    [this, cutter] { emit estimateRequested(cutter, HolderKind::Shank); });
    ways->addAction(tr("Estimate a Parting Blade…"), this,
                    [this, cutter] { emit estimateRequested(cutter, HolderKind::Blade); });
    ways->addSeparator();
    const auto addEdit = [&](const QString& text, const std::function<void(Project&)>& change) {
        ways->addAction(text, this, [=, this] { editOrExplain(*this, m_document, text, change); });
    };
    addEdit(tr("Add Mode"), [cutter](Project& project) {
        project.cutters[cutter].modes.push_back(modeBeside(project.cutters[cutter].modes, 1.5));
    });
    if (shown.cutters.size() == 1) {
        addEdit(tr("Add Cutter"), addCutter);
    }
    get->setMenu(ways);
    return parts << get;
}

Section* CutterEditor::cutterSection(std::size_t cutter)
{
    auto* section = new Section(tr("Cutter %1").arg(cutter + 1), Section::Level::Group);
    editOnClick(section->addButton(tr("Copy"), tr("Add a cutter like this one")), m_document, tr("Copy Cutter"),
                [cutter](Project& project) { copyCutter(project, cutter); });
    editOnClick(section->addButton(tr("Remove"), tr("Remove this cutter")), m_document, tr("Remove Cutter"),
                [cutter](Project& project) { removeCutter(project, cutter); });
    section->add(
        new NumberField(m_document, parameterOf<Cutter>("position_deg"),
                        {[cutter](const Project& project) { return project.positionOf(cutter); },
                         [cutter](Project& project, double position) { project.cutters[cutter].position = position; },
                         {},
                         [cutter](Project& project) { project.cutters[cutter].position.reset(); }}));
    for (QWidget* part : partsOf(cutter)) {
        section->add(part);
    }
    return section;
}

Section* CutterEditor::modeSection(std::size_t cutter, std::size_t index, bool removable)
{
    auto* section = new Section(tr("Mode %1").arg(index + 1), Section::Level::Subgroup);
    const auto locate = [=](auto& project) -> auto&
    {
        return project.cutters[cutter].modes[index];
    };
    addFields<Mode>(*section, m_document, locate);
    addAxisField(*section, m_document, locate);
    if (removable) {
        editOnClick(section->addButton(tr("Remove"), tr("Remove this mode")), m_document, tr("Remove Mode"),
                    [=](Project& project) { eraseAt(project.cutters[cutter].modes, index); });
    }
    return section;
}

Section* CutterEditor::measuredSection(std::size_t cutter, bool removable)
{
    const auto locate = [cutter](auto& project) -> auto&
    {
        return *project.cutters[cutter].measured;
    };
    auto* section = new Section(tr("Measurement"), Section::Level::Subgroup);
    auto* source = new QLabel(oneLine(QString::fromStdString(locate(m_document.project()).source)));
    source->setTextFormat(Qt::PlainText);
    source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    section->add(source);
    addFields<MeasuredResponse>(*section, m_document, locate, bandFields());
    addFields<MeasuredResponse>(*section, m_document, locate);
    addAxisField(*section, m_document, locate);
    auto* fit = new QPushButton(tr("Fit Modes…"));
    connect(fit, &QPushButton::clicked, this, [this, cutter] { emit fitRequested(cutter); });
    section->add(fit);

    editOnClick(section->addButton(tr("Auto Band"), tr("Choose the trusted band automatically")), m_document,
                tr("Choose Band"),
                [=](Project& project) { locate(project).band = trustedBand(*locate(project).table); });
    if (removable) {
        editOnClick(section->addButton(tr("Remove"), tr("Remove the measurement")), m_document,
                    tr("Remove Measurement"), [cutter](Project& project) { project.cutters[cutter].measured.reset(); });
    }
    return section;
}

Section* CutterEditor::sharedSection(std::size_t index)
{
    auto* section = new Section(tr("Shared mode %1").arg(index + 1), Section::Level::Group);
    const auto locate = [index](auto& project) -> auto&
    {
        return project.sharedModes[index].mode;
    };
    addFields<Mode>(*section, m_document, locate);
    addAxisField(*section, m_document, locate);
    for (std::size_t i = 0; i < m_document.project().cutters.size(); ++i) {
        auto* field =
            new NumberField(m_document, shapeParameter(),
                            {[=](const Project& project) { return project.sharedModes[index].shape[i]; },
                             [=](Project& project, double part) { project.sharedModes[index].shape[i] = part; }});
        field->setLabel(tr("Share of cutter %1").arg(i + 1));
        section->add(field);
    }
    editOnClick(section->addButton(tr("Remove"), tr("Remove this mode")), m_document, tr("Remove Shared Mode"),
                [index](Project& project) { eraseAt(project.sharedModes, index); });
    return section;
}

} // namespace stillcut
