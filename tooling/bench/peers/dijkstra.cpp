// The peer of `simulate`: Boost Graph's Dijkstra on a CSR graph whose delays are already worked out.
//
// Usage: dijkstra GRAPH TIMES. For each line on stdin, which holds a number of runs, it prints their mean time in ms,
// and that of a plain breadth-first pass, which only reaches the same people and so shows what memory alone costs.
// At the end of stdin it writes the last run's distances to TIMES, as doubles.
// GRAPH holds int32 nodeCount, arcCount, source; then int32 sources (rising), int32 targets and double delays.
#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/range/iterator_range_core.hpp>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <limits>
#include <vector>

struct Arc {
  double delay;
};
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc, boost::no_property,
                                                 uint32_t, uint32_t>;

template <class T> std::vector<T> read(std::ifstream &file, size_t count) {
  std::vector<T> values(count);
  file.read(reinterpret_cast<char *>(values.data()), count * sizeof(T));
  return values;
}

int main(int, char **arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  file.exceptions(std::ios::failbit);
  const auto head = read<uint32_t>(file, 3);
  const auto sources = read<uint32_t>(file, head[1]);
  const auto targets = read<uint32_t>(file, head[1]);
  const auto delays = read<Arc>(file, head[1]);
  std::vector<std::pair<uint32_t, uint32_t>> arcs(head[1]);
  for (size_t arc = 0; arc < arcs.size(); arc++) arcs[arc] = {sources[arc], targets[arc]};
  const Graph graph(boost::edges_are_sorted, arcs.begin(), arcs.end(), delays.begin(), head[0]);

  std::vector<double> times(head[0]);
  const auto options = boost::weight_map(boost::get(&Arc::delay, graph))
                           .distance_map(boost::make_iterator_property_map(times.begin(), get(boost::vertex_index, graph)))
                           .distance_inf(std::numeric_limits<double>::infinity());
  const auto meanTime = [](int runs, auto search) {
    const auto start = std::chrono::steady_clock::now();
    for (int run = 0; run < runs; run++) search();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count() / runs;
  };
  std::vector<uint8_t> isReached(head[0]);
  std::vector<uint32_t> queue(head[0]);
  size_t reached = 0;
  const auto breadthFirst = [&] {
    std::fill(isReached.begin(), isReached.end(), 0);
    isReached[queue[0] = head[2]] = reached = 1;
    for (size_t next = 0; next < reached; next++)
      for (const uint32_t target : boost::make_iterator_range(adjacent_vertices(queue[next], graph)))
        if (!isReached[target]) isReached[queue[reached++] = target] = 1;
  };
  // Boost has two forms of the search. It is credited with the faster.
  for (int runs; std::cin >> runs;) {
    const double plain = meanTime(runs, [&] { boost::dijkstra_shortest_paths(graph, head[2], options); });
    const double lean = meanTime(runs, [&] { boost::dijkstra_shortest_paths_no_color_map(graph, head[2], options); });
    const double floor = meanTime(runs, breadthFirst);
    if (reached != size_t(std::count_if(times.begin(), times.end(), [](double time) { return std::isfinite(time); }))) return 1;
    std::cout << std::min(plain, lean) << ' ' << floor << std::endl;
  }
  std::ofstream(arguments[2], std::ios::binary).write(reinterpret_cast<char *>(times.data()), times.size() * sizeof(double));
}
