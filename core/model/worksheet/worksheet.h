#pragma once

#include "core/plot/scene.h"
#include "core/steps/working.h"

#include <QStringList>

namespace polycalc {

/// Problems to hand out, each with its answer, its working and its plot.
struct Worksheet {
    enum class Answers : std::uint8_t { OnSeparatePages, Beside, LeftOut };
    enum class Room : std::uint8_t { None, Little, Some, Much };
    enum class Paper : std::uint8_t { A4, Letter };

    struct Options {
        QString title{};
        bool hasNameLine = true;
        /// To work in, under each question that does not have its answer beside it.
        Room room = Room::Some;
        int columns = 2;
        Paper paper = Paper::A4;
        Answers answers = Answers::OnSeparatePages;
        bool hasSteps = true;
        /// The steps within steps, and the figures that show other ways.
        bool hasDetails = false;
        bool hasPlots = false;

        bool showsSteps() const { return hasSteps && answers != Answers::LeftOut; }
    };

    struct Question {
        /// Such as "Factor completely.", in the user's language.
        steps::Sentence instruction{};
        Expression formula{};
        /// The names that the formula uses, each as an equation.
        std::vector<Expression> given{};
    };

    struct Outcome {
        /// Nothing if the remarks say it all.
        std::optional<Expression> answer{};
        QStringList remarks{};
        bool hasFailed = false;
        steps::Working working{};
        /// Unless the answers stand beside the questions, it shows neither the result nor the points that matter.
        std::optional<plot::Scene> scene{};
    };

    struct Item {
        Question question;
        std::shared_ptr<const Outcome> outcome;
    };

    Options options{};
    /// A, B, C …, all of the same length.
    std::vector<std::vector<Item>> versions{};
    /// It gives the same problems again. Nothing if none was drawn from a topic.
    std::optional<int> seed{};
};

} // namespace polycalc
