#include "core/evaluation/study/study_report.h"

namespace desirepath {
namespace {

RaterReport reportOnRater(const StudyReport& report, const std::string& name,
                          const std::vector<Answer>& answers) {
    RaterReport rater{name};
    for (std::size_t i = 0; i < answers.size(); ++i) {
        if (answers[i] == Answer::None) {
            continue;
        }
        const bool isYes = answers[i] == Answer::Yes;
        const ItemRole role = report.study.items[i].role;
        ++rater.answered;
        (role == ItemRole::Suggested ? rater.onSuggestions
         : role == ItemRole::Linked  ? rater.onLinked
                                     : rater.onRandom)
            .add(isYes);
        const Votes others{report.votes[i].yes - (isYes ? 1 : 0), report.votes[i].all - 1};
        if (2 * others.yes != others.all) {
            rater.withOthers.add(others.isMajority() == isYes);
        }
    }
    return rater;
}

void measurePrecision(StudyReport& report) {
    const Study& study = report.study;
    std::array<std::vector<Hits>, 2> hits;
    for (std::size_t i = 0; i < study.items.size();) {
        const std::string& target = study.items[i].target;
        std::array<Hits, 2> ofTarget{Hits(study.depth), Hits(study.depth)};
        bool isRated = true;
        for (; i < study.items.size() && study.items[i].target == target; ++i) {
            for (std::size_t method = 0; method < hits.size(); ++method) {
                if (const std::size_t rank = study.items[i].ranks.at(method); rank > 0) {
                    ofTarget.at(method).at(rank - 1) = report.votes[i].isMajority();
                    isRated = isRated && report.votes[i].all > 0;
                }
            }
        }
        if (isRated) {
            report.ratedTargets.push_back(target);
            hits[0].push_back(ofTarget[0]);
            hits[1].push_back(ofTarget[1]);
        }
    }
    report.precision = {precisionCurveOf(hits[0]), precisionCurveOf(hits[1])};
    report.lead = areaLead(hits[0], hits[1]);
}

/// For two answers, α = 1 − (n − 1) · Σ y·(m − y) / (m − 1) / (Y · (n − Y)), where an item has y
/// yeses among m answers, and all items together Y among n.
void measureAgreement(StudyReport& report) {
    double agreeing = 0;
    double disagreeing = 0;
    double yeses = 0;
    double answers = 0;
    for (const Votes& votes : report.votes) {
        if (votes.all < 2) {
            continue;
        }
        const auto all = double(votes.all);
        const auto mixedPairs = double(votes.yes * (votes.all - votes.yes));
        ++report.sharedItems;
        agreeing += 1 - 2 * mixedPairs / (all * (all - 1));
        disagreeing += mixedPairs / (all - 1);
        yeses += double(votes.yes);
        answers += all;
    }
    report.agreement = shareOf(agreeing, double(report.sharedItems));
    report.krippendorffAlpha = 1 - shareOf((answers - 1) * disagreeing, yeses * (answers - yeses));
}

} // namespace

StudyReport reportOn(const Study& study, const Ratings& ratings) {
    StudyReport report{study, std::vector<Votes>(study.items.size())};
    for (std::size_t i = 0; i < study.items.size(); ++i) {
        Votes& votes = report.votes[i];
        for (const auto& [rater, answers] : ratings) {
            if (answers[i] != Answer::None) {
                votes.add(answers[i] == Answer::Yes);
            }
        }
        if (const ItemRole role = study.items[i].role;
            votes.all > 0 && role != ItemRole::Suggested) {
            (role == ItemRole::Linked ? report.linkedControls : report.randomControls)
                .add(votes.isMajority());
        }
    }
    for (const auto& [rater, answers] : ratings) {
        report.raters.push_back(reportOnRater(report, rater, answers));
    }
    measurePrecision(report);
    measureAgreement(report);
    return report;
}

void compareWithHistory(StudyReport& report, const Site& site, const PairLabels& rates,
                        double alpha) {
    report.alpha = alpha;
    for (const StudyItem& item : report.study.items) {
        const Votes& votes = report.votes[report.linkRates.size()];
        const PageId source = site.pageOfKey(item.source);
        const PageId target = site.pageOfKey(item.target);
        const bool counts =
            item.role == ItemRole::Suggested && source != noPage && target != noPage;
        const auto rate = counts ? rates.rateOf(source, target) : std::nullopt;
        report.linkRates.push_back(rate);
        if (rate && votes.all > 0) {
            (*rate > alpha ? report.historyPositives : report.historyNegatives)
                .add(votes.isMajority());
        }
    }
}

} // namespace desirepath
