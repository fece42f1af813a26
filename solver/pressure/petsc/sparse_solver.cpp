#ifdef WMLES_HAS_PETSC

#include "solver/pressure/petsc/sparse_solver.hpp"

#include <fmt/format.h>
#include <petscksp.h>

#include <algorithm>
#include <iomanip>
#include <sstream>
#include <stdexcept>
#include <utility>
#include <vector>

#include "solver/core/errors.hpp"

namespace wmles {
namespace {

/// What PETSc said where the last error arose. PetscErrorMessage has it too, but through a
/// parameter whose type differs between releases.
std::string last_petsc_message;

PetscErrorCode keep_message(MPI_Comm, int, const char*, const char*, PetscErrorCode code,
                            PetscErrorType type, const char* message, void*) {
  if (type == PETSC_ERROR_INITIAL && message != nullptr) last_petsc_message = message;
  return code;
}

void check(PetscErrorCode code) {
  if (code == 0) return;
  const char* general = nullptr;
  PetscErrorMessage(code, &general, nullptr);
  std::string message = std::exchange(last_petsc_message, {});
  if (message.empty()) message = general != nullptr ? general : "failed";
  throw std::runtime_error("PETSc: " + message);
}

/// Starts PETSc if need be. It reads some options, such as -log_view and -info, only then.
void give_options(const std::string& options, const Communicator& world) {
  PetscBool started = PETSC_FALSE;
  check(PetscInitialized(&started));
  if (started == PETSC_TRUE) {
    check(PetscOptionsInsertString(nullptr, options.c_str()));
    return;
  }
  static std::vector<std::string> words;  // PETSc keeps pointing to both
  static std::vector<char*> pointers;
  words.clear();
  std::istringstream line("wmles " + options + " -no_signal_handler");  // signals stop a run
  for (std::string word; line >> std::quoted(word);) words.push_back(word);
  pointers.assign(words.size() + 1, nullptr);
  std::ranges::transform(words, pointers.begin(), [](std::string& word) { return word.data(); });
  int count = static_cast<int>(words.size());
  char** arguments = pointers.data();
  PETSC_COMM_WORLD = world.handle();
  check(PetscInitialize(&count, &arguments, nullptr, nullptr));
}

/// Keeps PETSc running while any solver lives. Its end prints what -log_view asks for.
class Library {
 public:
  static std::shared_ptr<Library> use(const std::string& options, const Communicator& world) {
    give_options(options, world);
    static std::weak_ptr<Library> running;
    std::shared_ptr<Library> library = running.lock();
    if (!library) running = library = std::make_shared<Library>();
    return library;
  }

  Library() { check(PetscPushErrorHandler(keep_message, nullptr)); }
  ~Library() {
    PetscOptionsLeft(nullptr);  // names those that nothing has read, which are most likely mistyped
    PetscPopErrorHandler();
    if (std::uncaught_exceptions() == 0) PetscFinalize();  // it would wait for all ranks
  }
  Library(const Library&) = delete;
  Library& operator=(const Library&) = delete;
};

}  // namespace

struct SparseSolver::Objects {
  std::shared_ptr<Library> library;
  Mat matrix = nullptr;
  Vec source = nullptr;
  Vec solution = nullptr;
  KSP ksp = nullptr;

  ~Objects() {
    KSPDestroy(&ksp);
    VecDestroy(&source);
    VecDestroy(&solution);
    MatDestroy(&matrix);
  }

  void assemble(PetscInt size, int dimensions,
                const std::function<void(const AddEntry&)>& add_entries) {
    check(MatCreateSeqAIJ(PETSC_COMM_SELF, size, size, 2 * dimensions + 1, nullptr, &matrix));
    add_entries([&](std::int64_t row, std::int64_t column, double value) {
      check(MatSetValue(matrix, static_cast<PetscInt>(row), static_cast<PetscInt>(column), value,
                        ADD_VALUES));
    });
    check(MatAssemblyBegin(matrix, MAT_FINAL_ASSEMBLY));
    check(MatAssemblyEnd(matrix, MAT_FINAL_ASSEMBLY));
    check(MatSetOption(matrix, MAT_SPD, PETSC_TRUE));
    for (Vec* vector : {&source, &solution}) {
      check(VecCreateSeqWithArray(PETSC_COMM_SELF, 1, size, nullptr, vector));
    }
  }

  void set_up(int dimensions) {
    PC preconditioner = nullptr;
    check(KSPCreate(PETSC_COMM_SELF, &ksp));
    check(KSPSetOperators(ksp, matrix, matrix));
    check(KSPGetPC(ksp, &preconditioner));
    check(PCSetType(preconditioner, PCCHOLESKY));
    check(PCFactorSetMatOrderingType(preconditioner,
                                     dimensions == 1 ? MATORDERINGNATURAL : MATORDERINGND));
    // One application of any other preconditioner would leave the flow divergent.
    PetscBool own_preconditioner = PETSC_FALSE;
    check(PetscOptionsHasName(nullptr, nullptr, "-pc_type", &own_preconditioner));
    check(KSPSetType(ksp, own_preconditioner == PETSC_TRUE ? KSPCG : KSPPREONLY));
    check(KSPSetTolerances(ksp, 1e-12, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT));
    check(KSPSetFromOptions(ksp));
    check(KSPSetUp(ksp));
  }
};

SparseSolver::SparseSolver(std::int64_t size, int dimensions,
                           const std::function<void(const AddEntry&)>& assemble,
                           const std::string& options, const Communicator& world)
    : objects_(std::make_unique<Objects>()) {
  std::string refusal;
  try {
    objects_->library = Library::use(options, world);
    if ((2 * dimensions + 1) * size > PETSC_MAX_INT)
      throw std::length_error("PETSc's indices are too short; use more ranks");
    if (size > 0) objects_->assemble(static_cast<PetscInt>(size), dimensions, assemble);
    if (size > 0) objects_->set_up(dimensions);
  } catch (const std::exception& error) {
    refusal = error.what();
  }
  refusal = world.any_text(refusal);
  if (refusal.empty()) return;
  objects_.reset();
  throw OptionError(refusal +
                    ". Check the PETSc options on the command line, in solver.petsc_options and in "
                    "PETSC_OPTIONS.");
}

SparseSolver::~SparseSolver() = default;

void SparseSolver::solve(const double* source, double* solution) {
  if (objects_->ksp == nullptr) return;
  check(VecPlaceArray(objects_->source, source));
  check(VecPlaceArray(objects_->solution, solution));
  check(KSPSolve(objects_->ksp, objects_->source, objects_->solution));
  check(VecResetArray(objects_->source));
  check(VecResetArray(objects_->solution));
  KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
  check(KSPGetConvergedReason(objects_->ksp, &reason));
  // A source that is not finite comes from a flow that has blown up, which is reported as such.
  if (reason < 0 && reason != KSP_DIVERGED_NANORINF) {
    throw std::runtime_error(
        fmt::format("the pressure did not converge ({}). Choose other PETSc options.",
                    KSPConvergedReasons[reason]));
  }
}

}  // namespace wmles

#endif
