#pragma once

#include "core/modal/wall/section_mesh.h"
#include "core/model/elasticity.h"
#include "core/model/vector3.h"
#include "core/numerics/lazy.h"

namespace stillcut {

/// A mode with n waves round the axis: u_r = U cos nθ, u_z = W cos nθ and u_θ = V sin nθ.
struct RevolvedMode {
    int waves = 0;
    double frequency = 0;
    std::vector<Vector3> nodes; ///< U, W and V at each node of the mesh, scaled to unit stiffness.
};

/// An elastic solid of revolution, solved by finite elements for each number of waves alone. It is safe to share
/// between threads.
///
///     ε_r = U,r    ε_z = W,z    ε_θ = (U + nV)/r    γ_rz = U,z + W,r    γ_rθ = V,r − (nU + V)/r    γ_zθ = V,z − nW/r
///
/// The jaws hold their surface radially and tangentially, and for n ≤ 1 axially too. A tailstock holds only n = 1.
class RevolvedBody {
public:
    static constexpr int mostWaves = 40;

    RevolvedBody(SectionMesh mesh, Elasticity solid, bool hasTailstock);
    ~RevolvedBody();
    RevolvedBody(const RevolvedBody&) = delete;
    RevolvedBody& operator=(const RevolvedBody&) = delete;

    /// The lowest two modes, without torsion. A body that no jaws hold has none for n ≤ 1.
    [[nodiscard]] const std::vector<RevolvedMode>& modesWith(int waves) const;

    /// U, W and V of one of its modes at the point of the section that is nearest to this one.
    [[nodiscard]] Vector3 motionAt(const RevolvedMode& mode, SectionPoint point) const;

    /// The share of these waves in the static compliance at a point: radial for a radial force, and axial for an axial
    /// one. All modes have a part in it, and not only the lowest two.
    [[nodiscard]] Vector3 complianceAt(int waves, SectionPoint point) const;

private:
    struct Matrices;
    struct Solution;

    [[nodiscard]] const Solution& solution(int waves) const;

    SectionMesh m_mesh;
    bool m_hasTailstock;
    std::unique_ptr<const Matrices> m_matrices;
    std::vector<Lazy<Solution>> m_solutions;
};

} // namespace stillcut
