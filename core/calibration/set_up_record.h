#pragma once

// Which test cuts are evidence for a project as it stands.

#include "core/model/project.h"

#include <array>

namespace stillcut {

/// Where the diameter counts, a test cut holds for one that differs by up to this share.
constexpr double diameterTolerance = 0.2;

/// A computed value keeps four digits, so that the file stays readable.
[[nodiscard]] double fourDigits(double value);

[[nodiscard]] SetUpRecord recordOf(const SetUp& setUp);

using SetUpAspect = std::optional<double> SetUpRecord::*;

/// The aspects that describe the modes, and not the dimensions.
inline constexpr std::array aspectsOfModes{&SetUpRecord::toolFrequency, &SetUpRecord::toolStiffness,
                                           &SetUpRecord::workFrequency, &SetUpRecord::workStiffness,
                                           &SetUpRecord::damping};

/// The members in which two records differ by enough to change what a cut does. A null one stands for the operation.
[[nodiscard]] std::vector<SetUpAspect> differencesOf(const SetUpRecord& a, const SetUpRecord& b);
/// The same for the set-up of a test cut, at the feed that it has logged.
[[nodiscard]] std::vector<SetUpAspect> differencesOf(const TestCut& test, const SetUpRecord& present);

/// The project's own cut as an entry of the log.
[[nodiscard]] TestCut testOfCut(const Project& project, Outcome outcome);

/// The test cuts that were made on the project's present set-up. While that is in question, those that did not run well
/// count and the others do not, which is safe whatever the answer.
[[nodiscard]] std::vector<TestCut> evidenceOf(const Project& project);
/// All the others.
[[nodiscard]] std::vector<TestCut> setAsideOf(const Project& project);

/// Gives a record to each test cut that has none, as an edit turns `before` into `edited`. An older cut gets that of
/// the set-up before the edit, and only once the set-up changes. A cut that the edit adds gets the new one.
void rememberSetUps(Project& edited, const Project& before);

/// The same for an edit that may only describe the set-up better. The cuts that it would set aside are put in question.
void questionSetUps(Project& edited, const Project& before);

/// The test cuts that wait for the answer.
[[nodiscard]] std::vector<TestCut> questionedOf(const Project& project);

enum class Changed { SetUp, Description };

void answerQuestion(Project& project, Changed changed);

} // namespace stillcut
