package org.gridwright.series.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.gridwright.model.FeatureInfo;
import org.gridwright.model.study.Aggregator;
import org.gridwright.model.study.Consumer;
import org.gridwright.model.study.Dso;
import org.gridwright.model.study.Load;
import org.gridwright.model.study.NamedElement;
import org.gridwright.model.study.Profile;
import org.gridwright.model.study.Study;
import org.gridwright.model.study.StudyFactory;
import org.gridwright.model.study.StudyPackage.Literals;
import org.gridwright.series.cells.Unit.Kind;
import org.gridwright.series.cells.Words;
import org.gridwright.series.choices.Account;
import org.gridwright.series.internal.Parties;

/** A place in a study where an imported profile can be used. */
public final class Placement {
  /** Leaves the profile unused. */
  public static final Placement NOWHERE = new Placement("Nothing yet", null, null, null, null);

  /** More would not be read through; the properties of any element can name the profile later. */
  private static final int MOST_ELEMENTS = 200;

  /** What a profile stands for. */
  private enum Role {
    TARIFF("tariff"),
    OUTPUT("output"),
    LOAD("load"),
    EMISSIONS("emission factor");

    private final String word;

    Role(String word) {
      this.word = word;
    }

    /** Returns the role of a reference, or null if an import is not offered for it. */
    static Role of(EReference reference) {
      if (reference == Literals.UNIT__OUTPUT) {
        return OUTPUT;
      } else if (reference == Literals.LOAD__PROFILE || reference == Literals.CONSUMER__LOADS) {
        return LOAD;
      } else if (reference == Literals.DSO__GRID_EMISSIONS) {
        return EMISSIONS;
      }
      return reference.getEType() == Literals.PROFILE
              && FeatureInfo.of(reference).unit().startsWith("money")
          ? TARIFF
          : null;
    }

    boolean takes(Kind kind) {
      return kind == null
          || switch (kind) {
            case PRICE -> this == TARIFF;
            case EMISSIONS -> this == EMISSIONS;
            case SHARE -> this == OUTPUT;
            case POWER, ENERGY -> this == OUTPUT || this == LOAD;
          };
    }
  }

  private final String label;
  private final Role role;

  /** The element that gets the profile, and where; null if it is every user of the replaced one. */
  private final EObject element;

  private final EReference reference;

  /** The profile that gets the new values, or null if a new one is added. */
  private final Profile replaced;

  private Placement(
      String label, Role role, EObject element, EReference reference, Profile replaced) {
    this.label = label;
    this.role = role;
    this.element = element;
    this.reference = reference;
    this.replaced = replaced;
  }

  /**
   * Returns the places that suit a series: first all uses of a profile at once, then single ones.
   *
   * @param kind what the series measures, or null if that is not known yet
   */
  public static List<Placement> offered(Study study, Kind kind) {
    List<EObject> elements = new ArrayList<>();
    if (study.getDso() != null) {
      elements.add(study.getDso());
      study.getDso().eAllContents().forEachRemaining(elements::add);
    }
    Map<EObject, Integer> uses = new HashMap<>();
    elements.forEach(
        element -> element.eCrossReferences().forEach(used -> uses.merge(used, 1, Integer::sum)));
    List<Placement> single = new ArrayList<>();
    Map<Profile, List<Role>> shared = new LinkedHashMap<>();
    for (EObject element : elements) {
      for (EReference reference : element.eClass().getEAllReferences()) {
        Role role = Role.of(reference);
        if (role == null || !role.takes(kind)) {
          continue;
        }
        Profile old =
            element.eGet(reference) instanceof Profile used && used.eContainer() == study
                ? used
                : null;
        boolean own = old != null && uses.get(old) == 1;
        String label =
            label(element, reference) + (own ? ", in place of " + Words.quote(old.getId()) : "");
        single.add(new Placement(label, role, element, reference, own ? old : null));
        // Loads share a shape and scale it, which a curve in kW would not bear.
        if (old != null && !own && role != Role.LOAD) {
          shared.computeIfAbsent(old, key -> new ArrayList<>()).add(role);
        }
      }
    }
    List<Placement> offers = new ArrayList<>();
    shared.forEach(
        (old, roles) -> {
          String label =
              Words.count(roles.size(), roles.get(0).word)
                  + ", in place of "
                  + Words.quote(old.getId());
          offers.add(new Placement(label, roles.get(0), null, null, old));
        });
    offers.addAll(single);
    Stream<Placement> foremost =
        Stream.of(Role.values())
            .flatMap(role -> offers.stream().filter(one -> one.role == role).limit(MOST_ELEMENTS));
    return Stream.concat(foremost, Stream.of(NOWHERE)).toList();
  }

  private static String label(EObject element, EReference reference) {
    String name = element instanceof NamedElement named ? Parties.nameOf(named) : "";
    if (element instanceof Load && element.eContainer() instanceof Consumer owner) {
      return "Load " + Words.quote(name) + " of " + Parties.nameOf(owner);
    } else if (reference.isContainment()) {
      return "A new load of " + name;
    }
    String feature = FeatureInfo.of(reference).label();
    return element instanceof Dso
        ? feature
        : feature + " of " + (element instanceof Aggregator ? "the aggregator " : "") + name;
  }

  /** Returns its name in a list. */
  public String label() {
    return label;
  }

  /** Tells whether it needs a share of capacity. */
  public boolean isOutput() {
    return role == Role.OUTPUT;
  }

  /** Returns the id of the profile whose values it replaces, if it does. */
  public Optional<String> replacedId() {
    return Optional.ofNullable(replaced).map(Profile::getId);
  }

  /** Tells whether it is one element's, and so leaves all others as they are. */
  public boolean isSingle() {
    return element != null;
  }

  /** Tells the user what follows from this choice. */
  public void announce(Conversion.Result result, Account account) {
    if (this == NOWHERE) {
      account.warn("No plan changes until a tariff, an output or a load names the profile.");
    } else if (element instanceof Load load && load.getScale() != 1 && result.unit().equals("kW")) {
      account.note(
          "The load's scale of "
              + Words.figure(load.getScale())
              + " becomes 1, as the values are in kW.");
    }
    EObject owner = element instanceof Load ? element.eContainer() : element;
    if (role == Role.LOAD && owner instanceof Consumer consumer && consumer.getCount() > 1) {
      account.warn(
          "Each of the %d members of %s draws this load."
              .formatted(consumer.getCount(), Parties.nameOf(consumer)));
    }
  }

  /** Stores the values in the study, and puts the profile to use. */
  public Profile apply(Conversion.Result result, Study study, String id) {
    Profile profile = result.putInto(study, id);
    if (reference == Literals.CONSUMER__LOADS) {
      List<Load> loads = ((Consumer) element).getLoads();
      Load load = StudyFactory.eINSTANCE.createNonDeferrableLoad();
      load.setName(id);
      for (int n = 2; Parties.named(loads, load.getName()).isPresent(); n++) {
        load.setName(id + " " + n);
      }
      load.setProfile(profile);
      loads.add(load);
    } else if (reference != null) {
      element.eSet(reference, profile);
      if (element instanceof Load load && result.unit().equals("kW")) {
        load.setScale(1);
      }
    }
    return profile;
  }
}
