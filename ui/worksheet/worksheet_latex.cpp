#include "core/model/translation.h"
#include "core/steps/transcript.h"
#include "core/syntax/latex_escapes.h"
#include "core/syntax/latex_page.h"
#include "ui/worksheet/text_formats.h"

namespace polycalc {
namespace {

// Every package is part of a basic TeX installation.
constexpr std::string_view worksheetPreamble = R"(\usepackage[margin=18mm, bottom=22mm, footskip=9mm]{geometry}
\usepackage{amsmath, graphicx, multicol}
\setlength{\parindent}{0pt}
\setlength{\columnsep}{7mm}\setlength{\mathindent}{1em}
\setlength{\leftmargini}{1.8em}\setlength{\leftmarginii}{1.5em}\setlength{\leftmarginiii}{1.7em}
\setlength{\leftmarginiv}{1.5em}\setlength{\leftmarginv}{1.5em}
\everymath{\displaystyle}
\raggedbottom\raggedcolumns
\makeatletter
% Starts a page, and the page numbers; the argument goes into the footer.
\newcommand{\sheet}[1]{\clearpage\setcounter{page}{1}\def\@oddfoot{\small #1\hfill\pagelabel}}
\newenvironment{working}{\par\nobreak\small\@beginparpenalty=10000 \@endparpenalty=10000
  \abovedisplayskip=3pt \belowdisplayskip=3pt \abovedisplayshortskip=3pt \belowdisplayshortskip=3pt}{}
\newcommand{\instruction}[1]{\gdef\lastinstruction{#1}\subsubsection*{#1}}
% A row of cells. If it starts a page, its instruction is repeated.
\newsavebox{\rowbox}
\newcommand{\row}[1]{\sbox{\rowbox}{\makebox[\linewidth][s]{#1}}%
  \if@nobreak\else\ifdim\dimexpr\pagetotal+\ht\rowbox+\dp\rowbox+\baselineskip>\pagegoal
  \newpage\subsubsection*{\lastinstruction}\fi\fi\noindent\usebox{\rowbox}\par\penalty0\medskip}
\makeatother
\renewcommand{\labelenumi}{(\theenumi)}
\newcommand{\nameline}[2]{#1\enspace\hrulefill\qquad\makebox[0.32\linewidth]{#2\enspace\hrulefill}\par\bigskip}
\newcommand{\heading}[2]{{\raggedright{\LARGE\bfseries #1}\hspace*{\fill}\mbox{#2}\par}\smallskip\hrule height 1pt\medskip}
\newenvironment{problem}[1]{\begin{list}{\textbf{#1.}}{\leftmargin=2.4em \labelwidth=2em \labelsep=0.4em
  \topsep=1ex \partopsep=0pt \parsep=0.7ex}\item\raggedright\lineskiplimit=0.4ex \lineskip=0.4ex}{\end{list}}
% Keeps a problem together with the room under it: its share of the line, the room, the problem.
\newcommand{\cell}[3]{\begin{minipage}[t]{#1\linewidth}#3\par\vspace*{#2}\end{minipage}}
\newcommand{\plot}[1]{\includegraphics[width=73mm]{#1}}
)";

class LatexWorksheet {
public:
    LatexWorksheet(const PlotSaver& savePlot, WorkProgress& progress) : m_savePlot(savePlot), m_progress(progress) {}

    static std::string escaped(const QString& text) { return escapedForLatex(text.toStdString()); }

    std::string part(const outline::Part& part) const {
        std::string text = "\\sheet{" + escaped(part.footer) + "}\n";
        if (part.hasNameLine) {
            text += "\\nameline{" + escaped(outline::Words::name()) + "}{" + escaped(outline::Words::date()) + "}\n";
        }
        if (!part.title.isEmpty()) {
            text += "\\heading{" + escaped(part.title) + "}{" + escaped(part.label) + "}\n";
        }
        text += part.columns > 1 ? "\\begin{multicols}{2}\n" : "";
        for (const outline::Group& group : part.groups) {
            text += "\n\\instruction{" + instruction(group.instruction) + "}\n";
            for (auto each = group.rows.begin(); each != group.rows.end() && m_progress.advance(); ++each) {
                text += row(*each, part);
            }
        }
        return text + (part.columns > 1 ? "\\end{multicols}\n\n" : "\n");
    }

private:
    static constexpr double halfLine = 42;

    static std::string instruction(const steps::Sentence& sentence) {
        std::string text;
        for (const auto& [words, term] : steps::phrasesOf(sentence.message.pattern(), sentence.terms.size())) {
            text += escapedForLatex(words) + (term ? latex::inlined(sentence.terms[*term], halfLine) : "");
        }
        return text;
    }

    std::string row(const outline::Row& entries, const outline::Part& part) const {
        constexpr double widestInBox = 600;
        const std::string room = std::to_string(part.roomInMillimetres) + "mm";
        const double line = entries.size() > 1 || part.columns > 1 ? halfLine : latex::lineWidth;
        const outline::Entry& first = entries.front();
        if (first.isWorked() || first.width() > widestInBox) {
            return entry(first, line) + (part.roomInMillimetres > 0 ? "\\vspace*{" + room + "}\n" : "\\medskip\n");
        }
        std::string text;
        for (const outline::Entry& each : entries) {
            text.append(text.empty() ? "\\row{" : "\\hfill\n")
                .append(entries.size() > 1 ? "\\cell{0.48}{" : "\\cell{1}{");
            text.append(room).append("}{").append(entry(each, line)).append("}");
        }
        return text + "}\n";
    }

    std::string entry(const outline::Entry& entry, double line) const {
        const auto joined = [line](const std::vector<outline::Line>& lines) {
            std::string text;
            for (const auto& [words, formula] : lines) {
                text += text.empty() ? "" : "\\par\\nobreak\n";
                text += formula ? escaped(words) + (words.isEmpty() ? "" : " ") + latex::inlined(*formula, line)
                                : "{\\small " + escaped(words) + '}';
            }
            return text;
        };
        std::string text = "\\begin{problem}{" + std::to_string(entry.number) + "} " + joined(entry.head);
        if (entry.scene != nullptr) {
            text += "\\par\\nobreak\n\\plot{" + m_savePlot(*entry.scene) + '}';
        }
        if (entry.isWorked()) {
            text += "\\begin{working}\n" + steps::latexOf(entry.working, translatedPattern, line) + "\\end{working}";
        }
        return text + (entry.foot.empty() ? "" : "\\par\\nobreak\n" + joined(entry.foot)) + "\\end{problem}\n";
    }

    const PlotSaver& m_savePlot;
    WorkProgress& m_progress;
};

} // namespace

std::string latexOf(const Worksheet& worksheet, const PlotSaver& savePlot, WorkProgress& progress) {
    const std::vector<outline::Part> parts = outline::partsOf(worksheet);
    progress.total = outline::rowCountOf(parts);
    const QString page = outline::Words::page(QStringLiteral("\\thepage"));
    std::string body = "\\newcommand{\\pagelabel}{" + page.toStdString() + "}\n\n";
    for (const outline::Part& part : parts) {
        body += LatexWorksheet(savePlot, progress).part(part);
    }
    const std::string paper = worksheet.options.paper == Worksheet::Paper::Letter ? "letterpaper" : "a4paper";
    return "\\documentclass[11pt, fleqn, " + paper + "]{article}\n" + std::string(worksheetPreamble) +
           "\\begin{document}\n" + latex::withCharacterDefinitions(outline::withTranslatedConnectives(body)) +
           "\\end{document}\n";
}

} // namespace polycalc
