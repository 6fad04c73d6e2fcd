"""A project with every way to name a row: a part, a shared block, a set, passes and a CSV file."""

PLANT = {
    "shared.method": """
        library shared "Shared"

        set gases = N2, SO2

        table gas "Gases" by species
          | species | share [%] |
          | N2      | 90        |
          | SO2     | 10        |

        block ladder(base [$], fee [%] = 10%)
          engineering (A1) "Engineering" [$] = fee of base
          spare_part [$] = 0
          total (TPC) "Total cost" [$] = base + A1

        block unused(amount)
          twice (W) = 2 * amount
          again = twice + W
        """,
    "plant/plant.method": """
        methodology plant "Plant"
          dollars 2020

        use shared
        use boiler

        section "Inputs"

        input size (A) "Unit 𝛑 size" [MW] = 300
          require A > 0
        input fuel (F) one of Oil, "Natural gas" = Oil

        section "Costs"

        equipment (BM) "🏭 equipment" [$] = size * 10 [$/kW] # size
          printed A*10000
        factor = by F
          Oil: 1
          "Natural gas": 2
        use ladder(base = BM)
          omit spare_part
        use ladder(base = BM * factor, fee = 5%) as low
          total (D40)
        both [$] = TPC + low.total + D40
        vented [lb/hr] = boiler.flow(SO2) + boiler.D7

        example first
          given
            A = 100
          expect
            TPC = 1,100,000
            low_total = 1,050,000
          expect from "first.csv"

        example second
          like first
          given
            size = 200
        """,
    "plant/boiler.method": """
        part boiler "Boiler"

        exhaust (D5) "Exhaust" [lb/hr] = size * 2 [lb/kWh]
        flow [lb/hr] for each g in gases = (
            if g is N2 or g is SO2 then D5 * gas.share(g) else exhaust)
          N2 (D7)

        repeat 2 times as loop
          count = previous count + 1
            starts at 0

        passes = loop.count
        """,
    "plant/first.csv": """
        why,row,value
        "Not D5, exhaust, or flow.",boiler.D5,"200,000"
        ,flow(SO2),"20,000"
        ,"equipment","1,000,000"
        """,
    "other.method": """
        methodology other "Other"

        use shared
        use ladder(base = 100 [$])
        grand [$] = TPC * 2
        """,
}
ROOT, PART, CSV = "plant/plant.method", "plant/boiler.method", "plant/first.csv"
SHARED, OTHER = "shared.method", "other.method"
