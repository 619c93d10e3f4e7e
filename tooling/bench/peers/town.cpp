// The peer of a replicate of `covid` in a town, with detection, isolation and tracing. It makes our draws, and so finds our outbreak.
//
// A case draws their course and their doses when they are infected, and a dose that is too large is turned down on its bits.
// Each other dose is put in a std::priority_queue for the time at which it would be complete if nobody were away. The absences of
// its two people are looked at only when it comes up.
//
// Usage: town PEOPLE RATE INDEX_CASES SEED REPLICATES. It prints the mean times, in milliseconds, of making a town and of an outbreak
// with its index cases and measures. Then for each replicate: the number infected, the number at the peak, its time, the end, the
// detections and the time away. One replicate is run before the clock starts, so that the arrays are allocated.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <numeric>
#include <queue>
#include <utility>
#include <vector>

#include "draws.hpp"
#include "erlang.hpp"
#include "town.hpp"

// detect:stage=ill,share=0.5,after=1, quarantine:for=10 and trace:for=10,share=0.5,after=1, both but for the home.
constexpr double DETECTED = 0.5, DETECTION_DELAY = 1, TRACED = 0.5, TRACING_DELAY = 1, ABSENCE = 10;
// Above these sizes of a place, its doses are drawn from the least up, and not all in it are someone's contacts.
constexpr uint32_t LARGEST_BY_PAIRS = 32, CONTACTS = 30;
constexpr uint32_t NOBODY = -1;

const std::string NAMES[LAYERS] = {"home", "school", "work", "community"};
// But for the home's, each is shared among the others in a place.
constexpr double FACTORS[LAYERS] = {1, 4, 3, 2};

const Erlang erlang;

struct Streams {
  struct OfLayer { Draws doses, leastDoses, closeContacts; };
  Draws network, indexCases, exposed, symptoms, silent, ill, detection, tracing;
  std::vector<OfLayer> layers;

  explicit Streams(const std::string &prefix)
      : network(prefix + "network"), indexCases(prefix + "index case"),
        exposed(prefix + "stage/exposed/lasts"), symptoms(prefix + "stage/exposed/then"), silent(prefix + "stage/silent/lasts"),
        ill(prefix + "stage/ill/lasts"), detection(prefix + "response/detect/0"), tracing(prefix + "response/trace/0") {
    for (const auto &name : NAMES)
      layers.push_back({Draws(prefix + "dose/" + name), Draws(prefix + "least doses from/" + name), Draws(prefix + "close contacts/" + name)});
  }
};

// The others in someone's place, in a random order: Fisher and Yates's shuffle, as far as it is asked for.
class Shuffle {
  uint32_t others[LARGEST_PLACE];
  const Draws &draws;
  const uint32_t node, count;

public:
  uint32_t taken = 0;

  Shuffle(const uint32_t *members, uint32_t size, uint32_t node, const Draws &draws) : draws(draws), node(node), count(size - 1) {
    std::replace_copy(members, members + count, others, node, members[count]);
  }
  uint32_t left() const { return count - taken; }
  uint32_t next() {
    std::swap(others[taken], others[taken + uint32_t(draws.forArc(node, 2 * taken + 1) * left())]);
    return others[taken++];
  }
};

struct Measures { size_t infected; int peak; double peakTime, end; int detected; double awayTime; };

class Simulation {
  // A dose, which takes so long while both people are present; or, with a layer of LAYERS, the detection of the source.
  struct Event {
    double time, takes;
    uint32_t source, target : 29, layer : 3;
    bool operator<(const Event &other) const { return time > other.time; }
  };
  struct Case { double onset, recovery; uint32_t infector, layer, lastChild, sibling; };
  struct Absence { double from, until; uint32_t earlier; };

  const double rate;
  const uint32_t indexCases;
  const Town &town;
  const Streams *streams;
  std::priority_queue<Event> queue;
  std::vector<bool> isInfected;
  std::vector<Case> cases;
  // By person, their latest; and after those, all the earlier ones. Those of one person do not overlap.
  std::vector<Absence> absences;
  std::vector<std::pair<double, double>> gaps;
  std::vector<double> onsets, recoveries;
  Measures measures;

  void infect(uint32_t node, uint32_t infector, uint32_t via, double now) {
    isInfected[node] = true;
    const double onset = now + 4.6 * erlang.quantile(streams->exposed.forOne(node));
    const bool hasSymptoms = streams->symptoms.forOne(node) < 0.667;
    const double recovery = hasSymptoms ? onset + 0.5 + 3 * erlang.quantile(streams->ill.forOne(node))
                                        : onset + 3.5 * erlang.quantile(streams->silent.forOne(node));
    cases[node] = {onset, recovery, infector, via, NOBODY, NOBODY};
    if (via != HOME && town.people[node].places[via].size > CONTACTS + 1) cases[node].sibling = std::exchange(cases[infector].lastChild, node);
    onsets.push_back(onset);
    recoveries.push_back(recovery);
    if (hasSymptoms && streams->detection.forOne(node) < DETECTED) queue.push({onset + 0.5 + DETECTION_DELAY, 0, node, 0, LAYERS});

    for (uint32_t layer = 0; layer < LAYERS; layer++) {
      const auto [first, size] = town.people[node].places[layer];
      if (size < 2) continue;
      const uint32_t *members = &town.members[layer][first];
      const double speed = rate * (hasSymptoms ? 1 : 0.667) * (layer == HOME ? 1 : FACTORS[layer] / (size - 1));
      const double supply = speed * (recovery - onset);
      const auto expose = [&](uint32_t target, double dose) { queue.push({onset + dose / speed, dose / speed, node, target, layer}); };
      if (size <= LARGEST_BY_PAIRS) {
        // This is a little above 1 − exp(−supply), and spares the exponential.
        const uint32_t mostWord = std::min(supply / (1 + supply / 2) * 0x1p32, 0x1p32 - 1);
        const Draws draws = streams->layers[layer].doses;
        for (uint32_t at = 0; at < size; at++) {
          const uint32_t word = draws.wordOf(node, members[at]);
          if (word > mostWord || isInfected[members[at]]) continue;
          const double dose = -std::log(1 - drawOfWord(word));
          if (dose < supply) expose(members[at], dose);
        }
        continue;
      }
      // The gaps between ordered exponential draws are exponential themselves.
      const Draws &draws = streams->layers[layer].leastDoses;
      Shuffle others(members, size, node, draws);
      for (double dose = 0; others.left() > 0 && (dose -= std::log(draws.forArc(node, 2 * others.taken)) / others.left()) < supply;)
        if (const uint32_t target = others.next(); !isInfected[target]) expose(target, dose);
    }
  }

  // When a dose is complete, given the absences that are known.
  double completionOf(const Event &dose) {
    double time = cases[dose.source].onset, left = dose.takes;
    gaps.clear();
    for (const uint32_t node : {dose.source, uint32_t(dose.target)})
      for (uint32_t at = node; at != NOBODY && absences[at].until > time; at = absences[at].earlier) gaps.emplace_back(absences[at].from, absences[at].until);
    std::sort(gaps.begin(), gaps.end());
    for (const auto &[from, until] : gaps) {
      if (time + left <= from) break;
      left -= std::max(0.0, from - time);
      time = std::max(time, until);
    }
    return time + left;
  }

  void arrive(Event dose) {
    if (isInfected[dose.target]) return;
    const double time = dose.layer == HOME ? dose.time : completionOf(dose);
    if (time <= dose.time) return infect(dose.target, dose.source, dose.layer, dose.time);
    dose.time = time;
    if (time < cases[dose.source].recovery) queue.push(dose);
  }

  void sendAway(uint32_t node, double from) {
    Absence joined{from, from + ABSENCE, NOBODY};
    uint32_t at = absences[node].until > 0 ? node : NOBODY;
    for (; at != NOBODY && absences[at].until >= joined.from; at = absences[at].earlier) {
      joined.from = std::min(joined.from, absences[at].from);
      joined.until = std::max(joined.until, absences[at].until);
      measures.awayTime -= absences[at].until - absences[at].from;
    }
    joined.earlier = at == node ? absences.size() : at;
    if (at == node) absences.push_back(absences[node]);
    absences[node] = joined;
    measures.awayTime += joined.until - joined.from;
  }

  void detect(uint32_t node, double now) {
    measures.detected++;
    sendAway(node, now);
    // A list with no branch on the coin toss lets the misses of the cache overlap.
    uint32_t traced[LAYERS * LARGEST_PLACE], count = 0;
    const auto trace = [&](uint32_t other) {
      traced[count] = other;
      count += (other != node) & (streams->tracing.wordOf(node, other) < uint32_t(TRACED * 0x1p32));
    };
    for (uint32_t layer = 0; layer < LAYERS; layer++) {
      const auto [first, size] = town.people[node].places[layer];
      const uint32_t *members = town.members[layer].data() + first;
      if (size <= CONTACTS + 1) {
        std::for_each(members, members + size, trace);
        continue;
      }
      // The close contacts are those with whom the infection passed here, and others up to their number.
      uint32_t partners[LARGEST_PLACE], known = 0;
      if (cases[node].layer == layer) partners[known++] = cases[node].infector;
      for (uint32_t child = cases[node].lastChild; child != NOBODY; child = cases[child].sibling)
        if (cases[child].layer == layer) partners[known++] = child;
      std::for_each(partners, partners + known, trace);
      Shuffle others(members, size, node, streams->layers[layer].closeContacts);
      for (uint32_t found = known; found < CONTACTS;)
        if (const uint32_t other = others.next(); std::find(partners, partners + known, other) == partners + known) trace(other), found++;
    }
    for (uint32_t at = 0; at < count; at++) __builtin_prefetch(&absences[traced[at]]);
    for (uint32_t at = 0; at < count; at++) sendAway(traced[at], now + TRACING_DELAY);
  }

  // Counts by bins of time show where the peak can be, and only the times there are sorted.
  void findPeak() {
    constexpr int BINS = 4096;
    measures.end = *std::max_element(recoveries.begin(), recoveries.end());
    const auto binOf = [scale = (BINS - 1) / measures.end](double time) { return int(time * scale); };
    std::array<int, BINS> rises{}, levels{};
    for (const double time : onsets) rises[binOf(time)]++, levels[binOf(time)]++;
    for (const double time : recoveries) levels[binOf(time)]--;
    std::exclusive_scan(levels.begin(), levels.end(), levels.begin(), 0);
    const int least = *std::max_element(levels.begin(), levels.end());
    int first = 0, last = BINS - 1;
    while (levels[first] + rises[first] < least) first++;
    while (levels[last] + rises[last] < least) last--;
    for (auto *times : {&onsets, &recoveries}) {
      times->erase(std::remove_if(times->begin(), times->end(), [&](double time) { return binOf(time) < first || binOf(time) > last; }), times->end());
      std::sort(times->begin(), times->end());
    }
    int level = levels[first];
    auto recovery = recoveries.begin();
    for (const double onset : onsets) {
      for (; recovery != recoveries.end() && *recovery <= onset; recovery++) level--;
      if (++level > measures.peak) measures.peak = level, measures.peakTime = onset;
    }
  }

public:
  Simulation(const Town &town, double rate, uint32_t indexCases) : rate(rate), indexCases(indexCases), town(town), cases(town.people.size()) {}

  Measures run(const Streams &own) {
    streams = &own;
    measures = {};
    isInfected.assign(cases.size(), false);
    absences.assign(cases.size(), {0, 0, NOBODY});
    onsets.clear();
    recoveries.clear();
    for (const uint32_t node : town.choose(own.indexCases, indexCases)) infect(node, NOBODY, HOME, 0);
    while (!queue.empty()) {
      const Event event = queue.top();
      queue.pop();
      if (event.layer == LAYERS) detect(event.source, event.time);
      else arrive(event);
    }
    measures.infected = onsets.size();
    findPeak();
    return measures;
  }
};

int main(int, char **arguments) {
  Town town(std::stoul(arguments[1]));
  Simulation simulation(town, std::stod(arguments[2]), std::stoul(arguments[3]));
  const int replicates = std::stoi(arguments[5]);
  std::chrono::duration<double, std::milli> making{}, spreading{};
  std::vector<Measures> rows;
  for (int replicate = -1; replicate < replicates; replicate++) {
    const auto start = std::chrono::steady_clock::now();
    const Streams streams(arguments[4] + ("/" + std::to_string(replicate) + "/"));
    town.generate(streams.network);
    const auto made = std::chrono::steady_clock::now();
    const Measures measures = simulation.run(streams);
    if (replicate < 0) continue;
    spreading += std::chrono::steady_clock::now() - made;
    making += made - start;
    rows.push_back(measures);
  }
  std::printf("%f %f\n", making.count() / replicates, spreading.count() / replicates);
  for (const auto &row : rows) std::printf("%zu %d %.17g %.17g %d %.17g\n", row.infected, row.peak, row.peakTime, row.end, row.detected, row.awayTime);
}
