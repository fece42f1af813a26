// The functions of libwmles_run.so. Only python/wmles/solver_library.py calls them, one at a time.
#include "app/library/arrays.hpp"
#include "app/library/host.hpp"
#include "io/input_error.hpp"
#include "io/run/together.hpp"
#include "wallmodel/options.hpp"

#define WMLES_ENTRY extern "C" [[gnu::visibility("default")]]

namespace wmles {
namespace {

/// Python has the same list. All ranks return the same one, but for the last two.
enum Status {
  kDone,
  kStopped,
  kRefused,
  kBlownUp,
  kWallFailed,
  kFilesFailed,
  kFormulaFailed,
  kRankFailed
};

/// Text or bytes that the last call has left.
std::string reply;

/// No exception may cross into Python.
template <class Work>
int status_of(const Work& work) noexcept {
  const auto failed = [](Status status, const std::exception& error) {
    reply = error.what();
    return status;
  };
  try {
    if constexpr (std::is_void_v<decltype(work())>) {
      work();
      return kDone;
    } else {
      return work() ? kDone : kStopped;
    }
  } catch (const InputError& error) {
    return failed(kRefused, error);
  } catch (const OptionError& error) {
    return failed(kRefused, error);
  } catch (const DivergenceError& error) {
    return failed(kBlownUp, error);
  } catch (const WallFunctionError& error) {
    return failed(kWallFailed, error);
  } catch (const SharedFailure& error) {
    return failed(kFilesFailed, error);
  } catch (const wall::UndefinedFormula& error) {
    return failed(kFormulaFailed, error);
  } catch (const std::exception& error) {
    return failed(kRankFailed, error);
  }
}

/// For work that a signal may stop, but must not cut short.
template <class Work>
int status_under_signals(const Work& work) {
  const BorrowedSignals borrowed;
  catch_stop_signals();
  return status_of(work);
}

std::optional<std::string> if_given(const char* text) {
  return text != nullptr ? std::optional<std::string>(text) : std::nullopt;
}

}  // namespace

/// RunOptions and Console in the types of C.
struct OpenArguments {
  const char *file, *text, *folder, *restart, *start_from;
  const char* const* overrides;  ///< ends with null
  bool overwrite, shows_progress_in_place;
  void (*write)(int stream, const char* text);
  /// Sets `failure` to its reason, or to null.
  void (*wall_function)(std::size_t count, double time, const double* inputs, double* outputs,
                        const char** failure);
};

/// It changes with every change to this file's functions.
WMLES_ENTRY int wmles_interface_version() { return 1; }

WMLES_ENTRY const char* wmles_reply(std::size_t* size) {
  *size = reply.size();
  return reply.data();
}

WMLES_ENTRY int wmles_join_ranks(int* ranks) {
  return status_of([&] { *ranks = host_world().size(); });
}

WMLES_ENTRY int wmles_leave_ranks() { return status_of(leave_host); }

WMLES_ENTRY int wmles_abort_ranks() {
  return status_of([] { host_world().abort(1); });
}

WMLES_ENTRY int wmles_sum(double* values, std::size_t count) {
  return status_of([&] { host_world().sum({values, count}); });
}

/// Replaces the text by that of any rank that has one.
WMLES_ENTRY int wmles_any_text(const char* text) {
  return status_of([&] { reply = host_world().any_text(text); });
}

/// The signal that has asked any rank to stop since the last call, or 0.
WMLES_ENTRY int wmles_take_signal(int* signal) {
  return status_of([&] { *signal = static_cast<int>(host_world().maximum(take_stop_signal())); });
}

WMLES_ENTRY int wmles_open(const OpenArguments* given, Session** session) {
  const BorrowedSignals borrowed;
  return status_of([&] {
    RunOptions options{.file = given->file,
                       .text = if_given(given->text),
                       .folder = if_given(given->folder),
                       .restart = if_given(given->restart),
                       .start_from = if_given(given->start_from),
                       .overwrite = given->overwrite};
    for (const char* const* key = given->overrides; *key != nullptr; ++key)
      options.overrides.emplace_back(*key);
    if (const auto function = given->wall_function) {
      options.wall_function = [function](const WallCall& call) {
        const char* failure = "the wall model was interrupted.";
        function(call.count, call.time, call.inputs, call.outputs, &failure);
        return if_given(failure).value_or("");
      };
    }
    const Console console{[write = given->write](int stream, const std::string& text) {
                            write(stream, text.c_str());
                          },
                          given->shows_progress_in_place || standard_console().rewrites_lines};
    auto opened = std::make_unique<Session>(options, console, host_world());
    reply = describe_session(*opened, host_world());
    *session = opened.release();
  });
}

WMLES_ENTRY int wmles_free(Session* session) {
  return status_of([&] { delete session; });
}

WMLES_ENTRY int wmles_run(Session* session) {
  return status_under_signals([&] { return session->run(); });
}

WMLES_ENTRY int wmles_advance(Session* session, std::int64_t steps, double until) {
  return status_under_signals([&] { return session->advance(steps, until); });
}

WMLES_ENTRY int wmles_save(Session* session) {
  return status_under_signals([&] { session->save(); });
}

WMLES_ENTRY int wmles_clock(Session* session, std::int64_t* step, double* time) {
  return status_of([&] {
    const Clock& clock = session->simulation().clock();
    *step = clock.step, *time = clock.time;
  });
}

WMLES_ENTRY int wmles_ended(Session* session, bool* ended) {
  return status_of([&] { *ended = session->ended(); });
}

WMLES_ENTRY int wmles_read_velocity(Session* session, double* values) {
  return status_of([&] { read_velocity(session->simulation(), values); });
}

WMLES_ENTRY int wmles_write_velocity(Session* session, const double* values) {
  return status_of([&] {
    session->intervene([&](Simulation& simulation) { write_velocity(simulation, values); });
  });
}

WMLES_ENTRY int wmles_read_temperature(Session* session, double* values) {
  return status_of([&] { read_temperature(session->simulation(), values); });
}

WMLES_ENTRY int wmles_write_transpiration(Session* session, const double* values) {
  return status_of([&] {
    session->intervene([&](Simulation& simulation) { simulation.prescribe_transpiration(values); });
  });
}

WMLES_ENTRY int wmles_read_wall_stress(Session* session, double* values) {
  return status_of([&] { read_wall_stress(session->simulation(), values); });
}

WMLES_ENTRY int wmles_renew_wall_stress(Session* session) {
  return status_of([&] { session->intervene(&Simulation::renew_wall_stress); });
}

WMLES_ENTRY int wmles_save_state(Session* session) {
  return status_of([&] { reply = session->save_state(); });
}

WMLES_ENTRY int wmles_restore_state(Session* session, const char* state, std::size_t size) {
  return status_of([&] { session->restore_state({state, size}); });
}

}  // namespace wmles
