#include <gtest/gtest.h>

#include <cmath>

#include "postprocess/result_table.hpp"

namespace wmles {
namespace {

TEST(ResultTable, CsvKeepsTextAsText) {
  const ResultTable table{"",
                          "",
                          {{"name"}, {"value"}},
                          {{"=1+1", -2.}, {"a,\"b\"", std::nullopt}, {" @x", NAN}, {"", 1.}}};
  EXPECT_EQ(as_csv(table), "name,value\n\"'=1+1\",-2\n\"a,\"\"b\"\"\",\n\"' @x\",\n\"\",1\n");
}

}  // namespace
}  // namespace wmles
