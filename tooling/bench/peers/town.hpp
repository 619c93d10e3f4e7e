// The generator `town` with its defaults, and `random` index cases, from our draws. It keeps its arrays from one town to the next.
#pragma once
#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

#include "draws.hpp"

enum Layer : uint32_t { HOME, SCHOOL, WORK, COMMUNITY, LAYERS };
constexpr uint32_t LARGEST_PLACE = 128;

class Town {
  using Nodes = std::vector<uint32_t>;
  static constexpr int AGES = 100, ADULT = 18, RETIREMENT = 65, CLASS_SIZE = 25, CIRCLE_SIZE = 5;
  static constexpr double BY_FIVE_YEARS[] = {5.8, 6.1, 5.8, 5.4, 6, 6.6, 6.9, 6.8, 6.3, 6.3, 6.8, 6.7, 5.8, 5, 5, 3.6, 2.6, 1.6, 0.7, 0.2};
  static constexpr double BY_SIZE[] = {0, 0.27, 0.36, 0.16, 0.15, 0.04, 0.02};

  // The people who have no home yet, by age.
  struct Pool {
    int counts[AGES]{}, size = 0;

    void add(int age, int count) { counts[age] += count, size += count; }
    int take(int age) { return add(age, -1), age; }
    int takeAny(double draw) {
      int age = 0;
      for (int rank = draw * size; rank >= counts[age]; age++) rank -= counts[age];
      return take(age);
    }
    int takeNear(double wanted, int least = 0) {
      const int start = std::min(AGES - 1, std::max(least, int(wanted + 0.5)));
      for (int step = 0; step < AGES; step++) {
        if (start - step >= least && counts[start - step] > 0) return take(start - step);
        if (start + step < AGES && counts[start + step] > 0) return take(start + step);
      }
      int oldest = AGES - 1;
      while (counts[oldest] == 0) oldest--;
      return take(oldest);
    }
  };

  const uint32_t count;
  Draws draws{""};
  uint32_t drawn;
  std::vector<uint8_t> ages, sizes, heads;
  Nodes order, workers, pupils, next;
  // By layer: each person's place, counted from 1, or 0; and where each place starts in `members`.
  Nodes placeOf[LAYERS], firsts[LAYERS];

  double random() {
    drawn++;
    return draws.forArc(drawn, 0) + (draws.forArc(drawn, 1) - 0.5) * 0x1p-32 * 0.999;
  }
  double scatter(double most) {
    const double one = random();
    return most * (one - random());
  }
  template <class Item> void shuffle(Item *items, int length) {
    for (int at = length - 1; at > 0; at--) std::swap(items[at], items[int((at + 1) * random())]);
  }
  void shuffleOrder(uint32_t length) {
    order.resize(length);
    std::iota(order.begin(), order.end(), 0);
    shuffle(order.data(), length);
  }
  void listAged(Nodes &nodes, int from, int below) {
    nodes.resize(count + 1);
    uint32_t kept = 0;
    for (uint32_t node = 0; node < count; node++) nodes[kept] = node, kept += (ages[node] >= from) & (ages[node] < below);
    nodes.resize(kept);
  }
  template <class Visit> static void cutEvenly(uint32_t *nodes, size_t length, double size, Visit visit) {
    const size_t runs = std::min<size_t>(length, std::max(1l, std::lround(length / size)));
    for (size_t run = 0; run < runs; run++) visit(nodes + run * length / runs, (run + 1) * length / runs - run * length / runs);
  }

  void dealSizes() {
    double mean = 0, lacks[7];
    for (int size = 1; size < 7; size++) mean += BY_SIZE[size] * size;
    int counts[7], left = count;
    for (int size = 1; size < 7; size++) {
      counts[size] = lacks[size] = BY_SIZE[size] * (count / mean);
      lacks[size] -= counts[size];
      left -= counts[size] * size;
    }
    while (left > 0) {
      const int size = std::max_element(lacks + 1, lacks + 1 + std::min(6, left)) - lacks;
      counts[size]++, lacks[size]--, left -= size;
    }
    sizes.clear();
    for (int size = 1; size < 7; size++) sizes.insert(sizes.end(), counts[size], size);
    shuffle(sizes.data(), sizes.size());
  }

  // With these tables there are always adults enough to head every household.
  void fillHouseholds() {
    Pool children, adults;
    const double total = std::accumulate(std::begin(BY_FIVE_YEARS), std::end(BY_FIVE_YEARS), 0.0);
    double share = 0;
    for (int age = 0; age < AGES; age++) {
      share += BY_FIVE_YEARS[age / 5] / total / 5;
      (age < ADULT ? children : adults).add(age, std::lround(share * count) - children.size - adults.size);
    }
    Nodes &starts = firsts[HOME];
    starts.resize(sizes.size());
    heads.resize(sizes.size());
    shuffleOrder(sizes.size());
    int headCount = 0;
    for (uint32_t home = 0, first = 0; home < sizes.size(); first += sizes[home++]) {
      starts[home] = first;
      for (uint32_t node = first; node < first + sizes[home]; node++) people[node].places[HOME] = {first, sizes[home]};
      headCount += heads[home] = sizes[home] == 1 || random() < 0.15 ? 1 : 2;
    }
    while (adults.size > headCount) children.add(adults.takeNear(ADULT - 0.5 - 7 * std::log(random())), 1);
    for (const uint32_t home : order) {
      if (sizes[home] == heads[home]) continue;
      uint8_t *parents = &ages[starts[home]], *own = parents + heads[home];
      const int brood = sizes[home] - heads[home];
      int sum = own[0] = children.takeAny(random());
      for (int child = 1; child < brood; child++) sum += own[child] = children.takeNear(own[0] + scatter(3 * (brood + 1)));
      const int least = *std::max_element(own, own + brood) + ADULT;
      parents[0] = adults.takeNear(double(sum) / brood + 30 + scatter(11), least);
      if (heads[home] == 2) parents[1] = adults.takeNear(parents[0] + scatter(6), least);
    }
    for (const int size : {2, 1})
      for (const uint32_t home : order) {
        if (sizes[home] != size || heads[home] != size) continue;
        const int age = ages[starts[home]] = adults.takeAny(random());
        if (size == 2) ages[starts[home] + 1] = adults.takeNear(age + scatter(6));
      }
  }

  void open(Layer layer, uint32_t size) { firsts[layer].push_back(firsts[layer].back() + size); }
  void join(Layer layer, uint32_t node) { placeOf[layer][node] = firsts[layer].size() - 1; }

  void fillDaytime() {
    listAged(workers, ADULT, RETIREMENT);
    shuffle(workers.data(), workers.size());
    workers.resize(std::lround(0.75 * workers.size()));
    uint32_t first = 0;
    for (const auto [from, below, classes] : {std::array{5, 11, 12}, std::array{11, ADULT, 42}}) {
      listAged(pupils, from, below);
      cutEvenly(pupils.data(), pupils.size(), classes * CLASS_SIZE, [&](uint32_t *school, size_t size) {
        shuffle(school, size);
        uint32_t byAge[ADULT + 1]{};
        for (size_t at = 0; at < size; at++) byAge[ages[school[at]] + 1]++;
        std::partial_sum(byAge, byAge + ADULT, byAge);
        next.resize(size);
        for (size_t at = 0; at < size; at++) next[byAge[ages[school[at]]]++] = school[at];
        cutEvenly(next.data(), size, CLASS_SIZE, [&](uint32_t *classmates, size_t length) {
          open(SCHOOL, length + 1);
          for (size_t at = 0; at < length; at++) join(SCHOOL, classmates[at]);
          join(SCHOOL, workers[first++]);
        });
      });
    }
    while (first < workers.size()) {
      const uint32_t size = 1 / (1 / 4.0 - random() * (1 / 4.0 - 1 / 101.0));
      const uint32_t end = first + size + 4 > workers.size() ? workers.size() : first + size;
      open(WORK, end - first);
      while (first < end) join(WORK, workers[first++]);
    }
  }

  void fillCommunity() {
    const uint32_t circles = std::lround(double(count) / CIRCLE_SIZE);
    for (uint32_t circle = 0; circle < circles; circle++) open(COMMUNITY, (count - circle + circles - 1) / circles);
    shuffleOrder(count);
    for (uint32_t node = 0; node < count; node++) placeOf[COMMUNITY][node] = 1 + order[node] % circles;
  }

  void listMembers(Layer layer) {
    next = firsts[layer];
    for (uint32_t node = 0; node < count; node++) {
      const uint32_t place = placeOf[layer][node];
      people[node].places[layer] = place ? Place{firsts[layer][place - 1], firsts[layer][place] - firsts[layer][place - 1]} : Place{};
      if (place) members[layer][next[place - 1]++] = node;
    }
  }

public:
  struct Place { uint32_t first, size; };
  struct alignas(32) Person { Place places[LAYERS]; };
  std::vector<Person> people;
  // The members of each place are in the order of their ids.
  Nodes members[LAYERS];

  explicit Town(uint32_t count) : count(count), ages(count), people(count) {
    for (auto &nodes : members) nodes.resize(count);
    std::iota(members[HOME].begin(), members[HOME].end(), 0);
  }

  void generate(const Draws &own) {
    draws = own;
    drawn = 0;
    for (const Layer layer : {SCHOOL, WORK, COMMUNITY}) placeOf[layer].assign(count, 0), firsts[layer].assign(1, 0);
    dealSizes();
    fillHouseholds();
    fillDaytime();
    fillCommunity();
    for (const Layer layer : {SCHOOL, WORK, COMMUNITY}) listMembers(layer);
  }

  // Those with the lowest draws.
  Nodes choose(const Draws &own, uint32_t wanted) const {
    std::vector<std::pair<uint32_t, uint32_t>> lowest(wanted, {-1, -1});
    for (uint32_t node = 0; node < count; node++)
      if (const uint32_t word = own.wordOf(node, node); word < lowest[0].first) {
        std::pop_heap(lowest.begin(), lowest.end());
        lowest.back() = {word, node};
        std::push_heap(lowest.begin(), lowest.end());
      }
    Nodes nodes;
    for (const auto &[word, node] : lowest) nodes.push_back(node);
    return nodes;
  }
};
